# Writes the ward's report into a blob.
args listing=&blob

stanza heading = "write out, ''; write out, '== $* =='"

numeric i, k
channel out
open out, -of=listing, w

write out, to_upper('Street trees of ' | ~arb.ward)
write out, '^(~arb.trees.alength) trees, valued at ^(~arb.money(~arb.total_value()))'

heading Streets
write out, <'Street','Trees','Good','Fair','Poor','Dead','Value'>, -fmt='%-18s%6s%6s%6s%6s%6s%12s'
for k=1,~arb.streets.alength {
    numeric tally[4]
    numeric count = 0, worth = 0
    for i=1,~arb.trees.alength {
        if (~arb.trees[i].street != k) continue
        count += 1
        tally[~arb.trees[i].condition] += 1
        worth += ~arb.value_of(i)
    }
    write out, <~arb.streets[k].name, count, tally[1], tally[2], tally[3], tally[4], ~arb.money(worth)>, \
        -fmt='%-18s%6d%6d%6d%6d%6d%12s'
}

# No species should be more than a fifth of the stock, lest one disease take them all
heading Species
numeric planted[]
planted.alength = ~arb.species.alength
for i=1,~arb.trees.alength {
    planted[~arb.trees[i].species] += 1
}
for k=1,~arb.species.alength {
    numeric share = ~arb.percent(planted[k], ~arb.trees.alength)
    string remark = ''
    if (share > 20) remark = '  plant no more'
    write out, <~arb.species[k].name, planted[k], share, remark>, -fmt='%-18s%6d%5d%%%s'
}

heading Works programme
if (~arb.jobs.alength == 0) write out, 'No jobs have been raised.'
else {
    write out, <'Job','Tree','Work','Risk','Cost'>, -fmt='%-6s%-25s%-14s%5s%10s'
    for i=1,~arb.jobs.alength {
        k = ~arb.jobs[i].tree
        string booked = ''
        if (~arb.jobs[i].booking) booked = '  ' | ~arb.jobs[i].booking
        write out, <~arb.jobs[i].no, ~arb.tree_title(k), ~arb.work_title(~arb.jobs[i].work), ~arb.risk_of(k), \
            ~arb.money(~arb.jobs[i].cost), booked>, -fmt='%-6d%-25s%-14s%5d%10s%s'
    }
}

heading Costs
for k=1,~arb.works.alength {
    string work = ~arb.works[k]
    write out, <~arb.work_title(work), ~arb.money(~arb.cost_^(work))>, -fmt='%-18s%12s'
}
numeric balance = ~arb.budget - ~arb.committed()
if (balance >= 0) write out, <'Left in the budget', ~arb.money(balance)>, -fmt='%-18s%12s'
else write out, <'Over the budget', ~arb.money(-balance)>, -fmt='%-18s%12s'

if (~arb.rejects.alength > 0) {
    heading Rejected records
    for i=1,~arb.rejects.alength {
        write out, ~arb.rejects[i]
    }
}
close out
