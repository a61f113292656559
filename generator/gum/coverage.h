/* Coverage factors. Probabilities are in per cent. */
#pragma once

/* Exactly 2 at 95,45 %, and 1 and 3 at 68,27 % and 99,73 %, for which those figures stand. */
double coverage_normal(double probability);
/* Student's t at `dof` as given; the normal factor when that is infinite. */
double coverage_student(double probability, double dof);
/* For the sum of two rectangular distributions; `beta` is 1 for a single one. EA-4/02, S10. */
double coverage_trapezoid(double probability, double beta);
double coverage_arcsine(double probability);

/* Degrees of freedom cut to a whole number; those below 1 stay as they are. */
double dof_truncated(double dof);
