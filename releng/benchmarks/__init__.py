"""The models, jobs and peer behind releng/benchmark."""
