// Administrative distances, as Cisco and FRR have them. Of two routes to a prefix, the lower is used.

/** A method that no vendor ships takes OSPF's place, so that floating static routes keep their meaning. */
export const OSPF_PREFERENCE = 110;
export const ISIS_PREFERENCE = 115;
export const RIP_PREFERENCE = 120;
