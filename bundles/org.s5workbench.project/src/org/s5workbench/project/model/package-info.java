/** The files of a project as EMF resources. */
package org.s5workbench.project.model;
