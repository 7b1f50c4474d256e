/** One unit for each lemma of Sabag, Lale and Hassibi, "Optimal Competitive-Ratio Control". */
@NullMarked
package dev.nehari.lemma;

import org.jspecify.annotations.NullMarked;
