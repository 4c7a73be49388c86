// The peer of packets.bench.ts: the same network and load in ns-3, as UDP over IPv4 on
// point-to-point links. It reads the scenario from standard input, and prints one line of JSON.
//
//   SECONDS PACKET_BYTES NODES LINKS DEMANDS
//   FROM TO BIT/S DELAY METRIC BUFFER     (for each link)
//   FROM TO BIT/S                         (for each demand)
#include <ns3/core-module.h>
#include <ns3/internet-module.h>
#include <ns3/point-to-point-module.h>

#include <ctime>
#include <iostream>
#include <vector>

using namespace ns3;

namespace {

// UDP, IPv4 and PPP.
constexpr uint32_t HEADER_BYTES = 8 + 20 + 2;
constexpr uint16_t PORT = 9;

uint64_t hops = 0;
uint64_t delivered = 0;
double delaySeconds = 0;
// By a packet's id. A tag on the packet would slow ns-3 down at every hop.
std::vector<double> sentAt;

void Send(Ptr<Socket> socket, Ptr<ExponentialRandomVariable> gap, uint32_t bytes) {
  Ptr<Packet> packet = Create<Packet>(bytes - HEADER_BYTES);
  sentAt.resize(packet->GetUid() + 1);
  sentAt.back() = Simulator::Now().GetSeconds();
  socket->Send(packet);
  Simulator::Schedule(Seconds(gap->GetValue()), &Send, socket, gap, bytes);
}

void Receive(Ptr<Socket> socket) {
  while (Ptr<Packet> packet = socket->Recv()) {
    delivered++;
    delaySeconds += Simulator::Now().GetSeconds() - sentAt[packet->GetUid()];
  }
}

void CountHop(Ptr<const Packet>) { hops++; }

void ReadLink(const NodeContainer& nodes, Ipv4AddressHelper& addresses) {
  uint32_t from, to, metric, buffer;
  double bps, delay;
  std::cin >> from >> to >> bps >> delay >> metric >> buffer;
  PointToPointHelper link;
  link.SetDeviceAttribute("DataRate", DataRateValue(DataRate(static_cast<uint64_t>(bps))));
  link.SetChannelAttribute("Delay", TimeValue(Seconds(delay)));
  link.SetQueue("ns3::DropTailQueue", "MaxSize", QueueSizeValue(QueueSize(PACKETS, buffer)));
  // One plain FIFO, as in Backhoe: no flow control, and so no queueing discipline above it.
  link.DisableFlowControl();
  NetDeviceContainer ends = link.Install(nodes.Get(from), nodes.Get(to));
  Ipv4InterfaceContainer interfaces = addresses.Assign(ends);
  addresses.NewNetwork();
  for (uint32_t end = 0; end < 2; end++) {
    interfaces.SetMetric(end, metric);
    ends.Get(end)->TraceConnectWithoutContext("MacRx", MakeCallback(&CountHop));
  }
}

void ReadDemand(const NodeContainer& nodes, uint32_t bytes) {
  uint32_t from, to;
  double bps;
  std::cin >> from >> to >> bps;
  Ipv4Address address = nodes.Get(to)->GetObject<Ipv4>()->GetAddress(1, 0).GetLocal();
  Ptr<Socket> socket = Socket::CreateSocket(nodes.Get(from), UdpSocketFactory::GetTypeId());
  socket->Connect(InetSocketAddress(address, PORT));
  auto gap = CreateObject<ExponentialRandomVariable>();
  gap->SetAttribute("Mean", DoubleValue(8 * bytes / bps));
  Simulator::ScheduleWithContext(from, Seconds(gap->GetValue()), &Send, socket, gap, bytes);
}

}  // namespace

int main() {
  double seconds;
  uint32_t bytes, nodeCount, linkCount, demandCount;
  std::cin >> seconds >> bytes >> nodeCount >> linkCount >> demandCount;

  NodeContainer nodes(nodeCount);
  InternetStackHelper stack;
  stack.SetIpv6StackInstall(false);
  stack.Install(nodes);
  Ipv4AddressHelper addresses("10.0.0.0", "255.255.255.252");
  for (uint32_t link = 0; link < linkCount; link++) ReadLink(nodes, addresses);
  Ipv4GlobalRoutingHelper::PopulateRoutingTables();
  for (uint32_t node = 0; node < nodeCount; node++) {
    Ptr<Socket> sink = Socket::CreateSocket(nodes.Get(node), UdpSocketFactory::GetTypeId());
    sink->Bind(InetSocketAddress(Ipv4Address::GetAny(), PORT));
    sink->SetRecvCallback(MakeCallback(&Receive));
  }
  for (uint32_t demand = 0; demand < demandCount; demand++) ReadDemand(nodes, bytes);

  Simulator::Stop(Seconds(seconds));
  const std::clock_t start = std::clock();
  Simulator::Run();
  const double cpuSeconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  std::cout << "{\"hops\":" << hops << ",\"meanDelay\":" << delaySeconds / delivered
            << ",\"cpuSeconds\":" << cpuSeconds << "}\n";
  Simulator::Destroy();
}
