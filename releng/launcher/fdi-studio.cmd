@rem Opens the workbench, for a shortcut or a double click.
@"%~dp0fdi.cmd" ide %*
