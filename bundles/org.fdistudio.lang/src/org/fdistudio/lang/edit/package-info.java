/**
 * Works out changes to a model's text, which keep its comments, layout and line ends: quick fixes,
 * renaming, remedies, and the drafts of new files. Nothing here touches a file.
 */
package org.fdistudio.lang.edit;
