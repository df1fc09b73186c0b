/** The library's door: open a file, ask, and get a result. The packages below are internal. */
package org.fdistudio.tasks;
