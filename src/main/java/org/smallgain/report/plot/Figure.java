package org.smallgain.report.plot;

/**
 * A picture with its words.
 *
 * @param name the stem of its file name
 * @param svg a whole SVG document, which can also stand inside HTML
 */
public record Figure(String name, String title, String caption, String svg) {}
