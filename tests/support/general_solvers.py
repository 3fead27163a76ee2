"""One hour as a model for SCIP, written from the equations alone."""

from pyscipopt import Model, quicksum, sin


def scip_bounds(system, seconds, gap=0.01):
    """SCIP's lower bound and best cost, both as loose as its relative feasibility tolerance."""
    model = Model()
    model.hideOutput()
    model.setParams({"limits/time": seconds, "limits/absgap": gap, "numerics/feastol": 1e-8})
    outputs, costs = [], []
    for unit in system.units:
        low, high = unit.window()
        output, cost = model.addVar(lb=low, ub=high), model.addVar(lb=None)
        for start, end in unit.zones:
            above = model.addVar(vtype="B")
            model.addCons(output <= start + max(0, high - start) * above)
            model.addCons(output >= end - max(0, end - low) * (1 - above))
        if unit.fuels:
            chosen = [model.addVar(vtype="B") for _ in unit.fuels]
            shares = [_fuel_share(model, *pair) for pair in zip(unit.fuels, chosen, strict=True)]
            model.addCons(quicksum(chosen) == 1)
            model.addCons(output == quicksum(share[0] for share in shares))
            model.addCons(cost >= quicksum(share[1] for share in shares))
        else:
            model.addCons(cost >= _curve(model, unit, output))
        outputs.append(output)
        costs.append(cost)
    loss = 0
    if system.loss:
        matrix, linear, loss = system.loss.in_mw()
        for row, slope, output in zip(matrix, linear, outputs, strict=True):
            loss += output * (slope + quicksum(b * p for b, p in zip(row, outputs, strict=True)))
    model.addCons(quicksum(outputs) - loss == system.demand[0])
    model.setObjective(quicksum(costs))
    model.optimize()
    return model.getDualbound(), model.getPrimalbound()


def _curve(model, terms, output):
    cost = terms.const + terms.linear * output + terms.quadratic * output * output
    if not terms.valve_amplitude:
        return cost
    ripple = model.addVar(ub=1)
    wave = sin(terms.valve_frequency * (terms.pmin - output))
    model.addCons(ripple >= wave)
    model.addCons(ripple >= -wave)
    return cost + abs(terms.valve_amplitude) * ripple


def _fuel_share(model, fuel, chosen):
    """The fuel's output and cost if it is chosen, and zero otherwise."""
    output, cost = model.addVar(lb=fuel.pmin, ub=fuel.pmax), model.addVar(lb=None)
    model.addCons(output <= fuel.pmin + (fuel.pmax - fuel.pmin) * chosen)
    model.addCons(cost >= _curve(model, fuel, output))
    idle_cost = fuel.const + fuel.linear * fuel.pmin + fuel.quadratic * fuel.pmin**2
    return output - fuel.pmin * (1 - chosen), cost - idle_cost * (1 - chosen)
