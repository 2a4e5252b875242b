# The works programme: at most one job for each tree.

numeric_function ~arb.price {
    args work=string, height=numeric
    switch work {
        case 'inspect': funcval = 35
        case 'prune': funcval = 60 + 8 * height
        case 'reduce': funcval = 120 + 22 * height
        case 'fell': funcval = 150 + 40 * height
    }
    funcval = round_to(funcval, 5)
}

# The work that a tree needs, or an empty string
string_function ~arb.work_for {
    args n=numeric
    if (trees[n].condition == 4) funcval = 'fell'
    else if (trees[n].condition == 3) {
        if (risk_of(n) >= 12) funcval = 'reduce'
        else funcval = 'prune'
    }
    else if (trees[n].is_overdue()) funcval = 'inspect'
}

# Gives the new job's index, or 0 if the tree needs no work or has a job already
numeric_function ~arb.raise_job {
    args n=numeric
    string work = work_for(n)
    if (work == '' || find_job(n)) return

    ~arb.job_t job(n, work)
    jobs[jobs.alength+1] = job
    cost_^(work) += job.cost
    funcval = jobs.alength
    delid job
}

# The trees' indexes, the greatest risk first
numeric_function ~arb.by_risk {
    numeric i, k
    funcval.alength = 0
    for i=1,trees.alength {
        k = i
        while (k > 1) {
            if (risk_of(funcval[k-1]) >= risk_of(i)) break
            funcval[k] = funcval[k-1]
            k -= 1
        }
        funcval[k] = i
    }
}

numeric_function ~arb.committed {
    funcval = cost_inspect + cost_prune + cost_reduce + cost_fell
}

# Raises every job that is needed, and gives how many that was
numeric_function ~arb.plan_works {
    numeric i
    numeric order[] = by_risk()
    for i=1,order.alength {
        if (raise_job(order[i])) funcval += 1
    }
}

numeric_function ~arb.book_urgent {
    numeric i
    for i=1,jobs.alength {
        if (jobs[i].booking != '' || risk_of(jobs[i].tree) < urgent_risk) continue
        jobs[i].booking = book_contractor(jobs[i].no, jobs[i].work)
        funcval += 1
    }
}
