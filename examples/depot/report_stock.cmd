# Prints the stock, and reorders what has run low.

# The table is laid out in a blob, which stands for a file
blob sheet
open out, -of=sheet
out.format = '%-6s %-20s %5d %9s'
for i=1,~depot.stock.alength {
    ~depot.product item = ~depot.stock[i]
    write out, <item.code, item.title, item.quantity, ~depot.money(item.quantity * item.price)>
}
out.close
type sheet

for i=1,~depot.stock.alength {
    item = ~depot.stock[i]
    unless (item.is_low()) continue

    # fire2ts has no "reorder": the function is in externals.ts
    string reference = reorder(item.code, 2 * item.minimum - item.quantity)
    ~depot.count_reordered++
    tell 'Reordered ^(item.title) as ^(reference)'
}
