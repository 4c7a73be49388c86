"""The link sweep as one would plainly write it with NetworkX.

Reads a scenario from standard input. Prints the processor time that the sweep took, and the peak
utilization under each failure.
"""
import json
import sys
import time
from collections import defaultdict

import networkx as nx

scenario = json.load(sys.stdin)
graph = nx.MultiDiGraph()
graph.add_nodes_from(node["id"] for node in scenario["nodes"])
for link in scenario["links"]:
    back = {**link, **link.get("reverse", {})}
    graph.add_edge(link["from"], link["to"], link["id"], metric=link["metric"], capacity=link["capacity"])
    graph.add_edge(link["to"], link["from"], link["id"], metric=back["metric"], capacity=back["capacity"])
traffic = defaultdict(lambda: defaultdict(float))
for demand in scenario["demands"]:
    traffic[demand["to"]][demand["from"]] += demand["rate"]


def peak_utilization(graph):
    loads = defaultdict(float)
    reverse = graph.reverse()
    for destination, sending in traffic.items():
        distance = nx.single_source_dijkstra_path_length(reverse, destination, weight="metric")
        through = defaultdict(float, sending)
        for node in sorted(distance, key=distance.get, reverse=True):
            hops = [
                (tail, head, key)
                for tail, head, key, metric in graph.out_edges(node, keys=True, data="metric")
                if distance[head] + metric == distance[node]
            ]
            for hop in hops:
                loads[hop] += through[node] / len(hops)
                through[hop[1]] += through[node] / len(hops)
    return max(load / graph.edges[hop]["capacity"] for hop, load in loads.items())


start = time.process_time()
peaks = {}
for link in scenario["links"]:
    failed = graph.copy()
    failed.remove_edge(link["from"], link["to"], link["id"])
    failed.remove_edge(link["to"], link["from"], link["id"])
    peaks[link["id"]] = peak_utilization(failed)
json.dump({"seconds": time.process_time() - start, "peaks": peaks}, sys.stdout)
