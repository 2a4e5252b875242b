# Makes the application's table, with its settings, its state and its functions.

atable arb
scope = arb

# Settings. A site changes them in $ARBSITE/local.cmd.
string ward = 'Unnamed ward'
time season_end = '31-Mar-2008'
numeric unit_value = 12     ;# pounds for a square centimetre of trunk
numeric cycle_years = 3     ;# between inspections
numeric urgent_risk = 24
numeric budget = 5000

string conditions[] = <'Good','Fair','Poor','Dead'>
string works[] = <'inspect','prune','reduce','fell'>

# What each kind of work comes to. The names are cost_ and an item of works.
numeric cost_inspect, cost_prune, cost_reduce, cost_fell

string rejects[]
point extent[2]

# The user interface fills these in
window mainw, mapw, reportw
numeric current = 0
numeric theme = 1
epointer crowns[]
treenode street_nodes[]
blob report_text

scope = local

exec classes
exec util
exec survey
exec works

if (fexist($ARBSITE/local.cmd)) exec $ARBSITE/local
