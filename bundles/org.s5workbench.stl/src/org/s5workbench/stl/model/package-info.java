/**
 * Listings as resolved EMF models: what their names mean, where their objects stand, and their
 * writer.
 */
package org.s5workbench.stl.model;
