package dev.nehari.synthesis;

import java.math.BigDecimal;

/**
 * Two numbers with a third between them.
 *
 * @param lower not above it
 * @param upper not below it
 */
public record Bracket(BigDecimal lower, BigDecimal upper) {}
