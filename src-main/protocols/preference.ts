// Administrative distances, as Cisco and FRR have them. Of two routes to a prefix, the lower is used.

/** A method that no vendor ships takes OSPF's place, so that floating static routes keep their meaning. */
export const OSPF_PREFERENCE = 110;
export const ISIS_PREFERENCE = 115;
export const RIP_PREFERENCE = 120;
export const EXTERNAL_BGP_PREFERENCE = 20;
/** Also that of an aggregate's discard route. */
export const INTERNAL_BGP_PREFERENCE = 200;
