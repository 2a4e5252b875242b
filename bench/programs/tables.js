// A class, since an object literal would share its shape in V8 with the generated description of the table, and slow down.
class Dam {
  level = 0;
  capacity = 0;
  spilled = 0;
  spills = 0;
}

const dam = new Dam();

function fill(inflow) {
  dam.level += inflow;
  if (dam.level > dam.capacity) {
    dam.spilled += dam.level - dam.capacity;
    dam.spills += 1;
    dam.level = dam.capacity;
  }
}

export default function tables() {
  Object.assign(dam, { level: 0, capacity: 900, spilled: 0, spills: 0 });
  for (let day = 1; day <= 1500000; day++) {
    fill((day * 31) % 97);
    dam.level -= dam.level / 16 - 10;
  }
  return `${dam.spills} ${Math.trunc(dam.spilled)} ${Math.trunc(dam.level)}`;
}
