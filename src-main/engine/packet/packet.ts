/** The packet in hand. Those on their way are rows of numbers in a `Wire`, so none is allocated. */
export class Packet {
  /** When it reached the router that holds it. */
  at = NaN;
  bits = NaN;
  bornAt = NaN;
  /** The part of its delay so far that scaling does not stretch. */
  propagationSeconds = NaN;
  /** Its place in `AddressClasses.destinations`. */
  destination = 0;
  hops = 0;
  /** The sideways hops that it may still take. */
  detours = 0;
  /** The router at which the tunnel that it is in ends; negative outside one. */
  tunnel = -1;
  /** With hashing: the key of its flow. */
  flow = 0;
  /** Of priority. */
  level = 0;
  /** The directions that it is pinned to, if it is. */
  path: readonly number[] | undefined = undefined;
}
