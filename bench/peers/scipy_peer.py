"""The five problems solved with SciPy, for comparison.

    python3 scipy_peer.py MODEL CLOCK SECONDS < contest.txt

Prints the optimum and the median milliseconds to build the matrix and solve. Reading is not timed.
A run that takes over SECONDS ends the process.
"""

import json
import signal
import statistics
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_flow, min_weight_full_bipartite_matching

SOURCE, SINK, FIRST_NODE = 0, 1, 2
UNLIMITED = 2**30


def max_flow(inner_nodes, *arc_groups):
    """Each group is (tails, heads, capacities), where a single number stands for all."""
    groups = [np.broadcast_arrays(*group) for group in arc_groups]
    tails, heads, capacities = (np.concatenate(part) for part in zip(*groups))
    size = FIRST_NODE + inner_nodes
    matrix = csr_matrix((capacities, (tails.astype(np.int32), heads.astype(np.int32))), shape=(size, size))
    matrix.data = np.minimum(matrix.data, UNLIMITED).astype(np.int32)
    return maximum_flow(matrix, SOURCE, SINK, method="dinic").flow_value


def ranges(starts, lengths):
    """The runs start, start + 1, ... of the given lengths, joined."""
    return np.repeat(starts - (np.cumsum(lengths) - lengths), lengths) + np.arange(lengths.sum())


def jobs(numbers):
    job_count, students = numbers[:2]
    seats = numbers[2 : 2 + job_count]
    lines = numbers[2 + job_count : -2].reshape(students, 5)

    def solve():
        # SciPy's assignment has no capacities, so each seat is a column.
        choices = lines[:, 1:].ravel()
        copies = seats[choices]
        points = (4 * lines[:, :1] - np.arange(4)).ravel()
        columns = ranges((np.cumsum(seats) - seats)[choices], copies)
        row_starts = np.concatenate(([0], np.cumsum(copies)[3::4]))
        matrix = csr_matrix((np.repeat(points, copies), columns, row_starts), shape=(students, seats.sum()))
        return matrix[min_weight_full_bipartite_matching(matrix, maximize=True)].sum()

    return solve


def scores(numbers):
    students, companies = numbers[:2]
    vetoes, seats, matrix = np.split(numbers[2:], [students, students + companies])

    def solve():
        costs = -matrix.reshape(companies, students).T.astype(float)
        costs[np.arange(students), vetoes - 1] = np.inf
        costs = np.repeat(costs, seats, axis=1)
        return -costs[linear_sum_assignment(costs)].sum()

    return solve


def courses(numbers):
    course_count, students = numbers[:2]
    seats, wishes = np.split(numbers[2:], [course_count])

    def solve():
        people = FIRST_NODE + np.arange(students)
        places = FIRST_NODE + students + np.arange(course_count)
        pairs = (np.repeat(people, 5), places[wishes - 1], 1)
        return max_flow(students + course_count, (SOURCE, people, 5), pairs, (places, SINK, seats))

    return solve


def line_starts(first, count, length_at):
    """Where each of `count` lines starts, and where the last one ends."""
    starts = [first]
    for _ in range(count):
        starts.append(starts[-1] + length_at(starts[-1]))
    return np.array(starts)


def pigs(numbers):
    house_count, customers = numbers[:2]
    stocks = numbers[2 : 2 + house_count]
    starts = line_starts(2 + house_count, customers, lambda start: numbers[start] + 2)
    key_counts, wants = numbers[starts[:-1]], numbers[starts[1:] - 1]
    keys = numbers[ranges(starts[:-1] + 1, key_counts)] - 1

    def solve():
        people = FIRST_NODE + np.arange(customers)
        by_house = np.argsort(keys, kind="stable")
        houses, visitors = keys[by_house], np.repeat(people, key_counts)[by_house]
        is_first = np.diff(houses, prepend=-1) != 0
        tails = np.where(is_first, SOURCE, np.roll(visitors, 1))
        visits = (tails, visitors, np.where(is_first, stocks[houses], UNLIMITED))
        return max_flow(customers, visits, (people, SINK, wants))

    return solve


def orders(numbers):
    order_count, machine_count = numbers[:2]
    starts = line_starts(2, order_count, lambda start: 2 * numbers[start + 1] + 2)
    incomes, need_counts, prices = numbers[starts[:-1]], numbers[starts[:-1] + 1], numbers[starts[-1] :]
    needs = numbers[ranges(starts[:-1] + 2, 2 * need_counts)].reshape(-1, 2)

    def solve():
        accepted = FIRST_NODE + np.arange(order_count)
        machines = FIRST_NODE + order_count + np.arange(machine_count)
        rents = (np.repeat(accepted, need_counts), machines[needs[:, 0] - 1], needs[:, 1])
        cut = max_flow(order_count + machine_count, (SOURCE, accepted, incomes), rents, (machines, SINK, prices))
        return incomes.sum() - cut

    return solve


def main(model, clock, seconds):
    read = {"jobs": jobs, "scores": scores, "courses": courses, "pigs": pigs, "orders": orders}[model]
    solve = read(np.array(sys.stdin.buffer.read().split(), dtype=np.int64))
    now, timer = (time.thread_time, signal.ITIMER_PROF) if clock == "cpu" else (time.perf_counter, signal.ITIMER_REAL)
    # The rule for repeats is that of bench/timing.ts.
    times = []
    while len(times) < 25 and sum(times) < (3000 if len(times) < 3 else 1500):
        signal.setitimer(timer, float(seconds))
        start = now()
        optimum = solve()
        times.append(1000 * (now() - start))
    signal.setitimer(timer, 0)
    print(json.dumps({"optimum": int(optimum), "time": statistics.median_low(times)}))


main(*sys.argv[1:])
