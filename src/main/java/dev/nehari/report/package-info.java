/** Tables for spreadsheets, and the self-contained HTML page with its plots. */
@NullMarked
package dev.nehari.report;

import org.jspecify.annotations.NullMarked;
