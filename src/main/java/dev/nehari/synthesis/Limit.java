package dev.nehari.synthesis;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The ε behind a ratio that is a {@link Kind#LIMIT}. A rounded controller pays a little for a
 * disturbance that costs the clairvoyant nothing, so it can meet the ratio only at an ε above 0.
 *
 * @param designedAt the ε of the controller and of the matrices on the way
 * @param metAt an ε at which the controller, as it is printed, has cost ≤ ratio·O(w) + (ratio − 1)
 *     ε|w|². There is none if it is unstable, or if the ratio is printed as 1.
 */
public record Limit(BigDecimal designedAt, Optional<BigDecimal> metAt) {}
