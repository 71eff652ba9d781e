/** Models of kinds of real source, by example id. */
export const SOURCE_EXAMPLES = {};
