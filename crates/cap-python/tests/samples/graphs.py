import cutproj as cp


def samples() -> dict[str, object]:
    language = cp.CutProjectSet.preset("paper").language()
    graph = language.rauzy_graph(3)
    return {
        "graph": graph,
        "reduced graph": language.rauzy_graph(10**18, reduced=True),
        "edge": graph.edges[1],
        "mirror": graph.mirror(),
        "density class": language.densities(5)[0],
    }
