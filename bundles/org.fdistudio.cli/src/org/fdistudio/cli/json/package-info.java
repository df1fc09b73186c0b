/** Results as the JSON that scripts rely on. */
package org.fdistudio.cli.json;
