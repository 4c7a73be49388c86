// Link tables as inventories, discovery and monitoring write them.
import { describe, expect, test } from 'vitest';
import { read, refusal } from './support/read.ts';

/** Each link as "from-to", and " standby" if it is. */
const ends = (text: string, options = {}) =>
  read(text, options).links.map(
    ({ from, to, standby }) => `${from}-${to}${standby ? ' standby' : ''}`,
  );
const capacities = (text: string) => read(text).links.map((link) => link.capacity);

describe('a link that is listed from both ends', () => {
  // Two links join a and b. The link to c is seen from one end only.
  const ROWS =
    'a,Gi0/1,b,Gi0/5\na,Gi0/2,b,Gi0/6\na,Gi0/3,c,Gi0/1\nb,Gi0/6,a,Gi0/2\nb,Gi0/5,a,Gi0/1\n';
  const HEADER = 'device,port,neighbor,neighbor port\n';

  test.each([
    'hostname,local_interface,neighbor_name,neighbor_interface',
    'Device,Interface,Neighbor,Neighbor Interface',
    'Local Device,Local Intrfce,Device ID,Port ID',
    'sysName,ifName,remote_hostname,remote_port',
    'Router A,Port A,Router Z,Port Z',
    'src,src_if,dst,dst_if',
    'Device,Port,Device,Port',
    'Device,Port,Device.1,Port.1',
    'From,Port,To,Port',
    'Side A,Termination A,Side B,Termination B',
    'source,src_label,target,trgt_label',
    'Switch,Local Port,Peer,Peer Port',
    'node1,intf1,node2,intf2',
  ])('is one link under %s', (header) =>
    expect(ends(`${header}\n${ROWS}`)).toEqual(['a-b', 'a-b', 'a-c']),
  );

  const joined = (mark: string, close = '') => ROWS.replace(/,(Gi0\/\d)/g, `${mark}$1${close}`);

  test.each(
    Object.entries({
      'ports spelt in full at one end': HEADER + ROWS.replace(/Gi(0\/\d\n)/g, 'GigabitEthernet$1'),
      "CDP's spelling": HEADER + ROWS.replace(/Gi(0\/\d\n)/g, 'Gig $1'),
      "Junos's units": HEADER + ROWS.replaceAll('Gi', 'ge-0/').replaceAll('\n', '.0\n'),
      'MAC addresses for the far ports': HEADER + ROWS.replace(/Gi0\/(\d)\n/g, '5254.00aa.000$1\n'),
      'no far ports': `device,interface,neighbor\n${ROWS.replace(/,Gi0\/\d\n/g, '\n')}`,
      'domains after the neighbours':
        HEADER + ROWS.replace(/\d,([ab]),/g, (cell) => cell.replace(/,$/, '.example.net,')),
      'a row from LLDP and one from CDP': `${HEADER}${ROWS}a,Gi0/3,c,GigabitEthernet0/1\n`,
      'a port with nothing on it': `${HEADER}${ROWS}a,Gi0/9,,\n`,
      'router:port': `source,target\n${joined(':')}`,
      'router (port)': `A End,Z End\n${joined(' (', ')')}`,
      'router-port': `from,to\n${joined('-')}`,
      'router:number': `from,to\n${joined(':').replaceAll('Gi0/', '')}`,
      'router port': `from,to\n${joined(' ')}`,
      'router/port': `Endpoint A,Endpoint B\n${joined('/')}`,
      'router[port]': `Local Interface,Remote Interface\n${joined('[', ']')}`,
      addresses:
        'from,to,local ip,remote ip\na,b,10.0.0.1/30,10.0.0.2\na,b,10.0.0.5/30,10.0.0.6\na,c,10.0.0.9/30,10.0.0.10\nb,a,10.0.0.6/30,10.0.0.5',
      'circuit ids': 'from,to,circuit id\na,b,x1\na,b,x2\na,c,x3\nb,a,x2',
      'records in JSON': JSON.stringify({
        status: 'ok',
        links: ROWS.trim()
          .split('\n')
          .map((row) => {
            const [hostname, local_port, remote_hostname, remote_port] = row.split(',');
            return { hostname, local_port, remote_hostname, remote_port, active: 1 };
          }),
      }),
    }),
  )('is one link with %s', (_, text) => expect(ends(text)).toEqual(['a-b', 'a-b', 'a-c']));

  test('takes each metric from its own end', () => {
    const { links } = read(
      'device,port,peer,peer port,cost\na,e1,b,e1,10\na,e2,b,e2,20\nb,e2,a,e2,10\nb,e1,a,e1,20',
    );
    expect(links.map(({ metric, reverse }) => [metric, reverse?.metric])).toEqual([
      [10, 20],
      [20, 10],
    ]);
  });

  test("LibreNMS's numbers for devices are not mixed with its names", () => {
    const text =
      'id,local_port_id,local_device_id,remote_port_id,active,remote_hostname,remote_device_id,remote_port\n7,100,1,200,1,b,2,eth0\n8,200,2,100,1,a,1,eth3';
    expect(ends(text)).toEqual(['1-2']);
  });

  test('with no ports, is one link if most rows pair up and agree', () => {
    expect(ends('from,to,speed\na,b,1G\nb,a,1G\nb,c,2G\nc,b,2G\nc,d,1G')).toEqual([
      'a-b',
      'b-c',
      'c-d',
    ]);
  });

  test.each([
    ['other ports', `${HEADER}a,Gi0/1,b,Gi0/1\nb,Gi0/2,a,Gi0/2`],
    ['other ports in one cell', 'from,to\na:eth1,b:eth1\nb:eth2,a:eth2'],
    ['other addresses', 'from,to,ip a,ip b\na,b,10.0.0.1,10.0.0.2\nb,a,10.0.0.5,10.0.0.6'],
    ['the members of a bundle', `${HEADER}a,ae0,b,ae0\na,ae0,b,ae0`],
    ['a kind of port for a port', `${HEADER}a,10GE,b,10GE\na,10GE,b,10GE`],
    ['other circuit ids', 'from,to,Circuit ID\na,b,x1\nb,a,x2'],
    ['the same values', 'from,to,speed\na,b,10G\na,b,10G'],
    [
      'dates of their own',
      'from,to,speed,date\na,b,10G,2021-04-01\na,b,10G,2023-06-01\nb,c,10G,2022-01-09',
    ],
  ])('is not mistaken for parallel links with %s', (_, text) => {
    expect(ends(text).filter((link) => /a-b|b-a/.test(link))).toHaveLength(2);
  });

  test('is two links if the user says so', () => {
    expect(ends(HEADER + ROWS, { opposingRows: 'parallel' })).toHaveLength(5);
  });

  test('is one link where it is polled at several times', () => {
    const polls = ['08:00', '08:05', '08:10'].map(
      (time) => `${time},a,b,10G\n${time},a,b,10G\n${time},b,c,1G\n`,
    );
    expect(ends(`time,from,to,speed\n${polls.join('')}`)).toEqual(['a-b', 'a-b', 'b-c']);
  });
});

describe("a port's name", () => {
  test.each([
    'side_a_name,side_a_device,side_b_name,side_b_device\nuplink,a,downlink,b',
    'Source,Source Device,Destination,Destination Device\nGi0/1,a,Gi0/2,b',
    'termination_a_name,termination_a_device,termination_b_name,termination_b_device\neth0,a,eth1,b',
    'source,source_label,target,target_label\na,Ethernet1,b,Ethernet2',
    'Termination A,Termination Z,Status\na,b,Active',
  ])('is no router in %j', (text) => {
    expect(read(text).nodes.map(({ id, label }) => label ?? id)).toEqual(['a', 'b']);
  });

  test('is not seen in routers that have several neighbours', () => {
    expect(ends('from,to\nlon:p1,par:p1\nlon:p1,lon:p2')).toEqual([
      'lon:p1-par:p1',
      'lon:p1-lon:p2',
    ]);
  });

  test('is refused where no column has the routers', () => {
    expect(refusal('Source,Target\nGi0/1,Gi0/2')).toContain(`"Source" (which holds ports' names)`);
  });

  test.each([
    'Site E1,Site E2',
    'lon:core,par:core',
    'Galway [west],Cork (2)',
    'r1/2a,r1/3a',
    'GE1,GE2',
    'dc:1,dc:2',
    'fd00::1,fd01::2',
    'pop-ge1,pop-ge2',
  ])('is not seen in the routers %s', (names) =>
    expect(ends(`source,target\n${names}`)).toEqual([names.replace(',', '-')]),
  );

  test.each<[string, number?]>([
    ['E1/1'],
    ['E3/0/1'],
    ['T1 0/0/0'],
    ['E1-1'],
    ['GE0/0/1'],
    ['GE-0/0/1'],
    ['GE 1/1'],
    ['FE 0/1'],
    ['100GE1/0/3'],
    ['10GE1/0/1 - 10GE1/0/2'],
    ['25GE2'],
    ['TenGigE0/0/0/1'],
    ['E1/1 GE0/1'],
    ['100GE1/0/3 40G', 40e9],
    ['E1/1 (E1)', 2.048e6],
    ['Gi0/1 10G Gi0/2', 10e9],
    ['10/100M', 100e6],
    ['Eth 10/100 Mbps', 100e6],
    ['10GE', 10e9],
  ])('in the label %j is no speed', (label, bps = 7) => {
    expect(read(`from,to,label\na,b,${label}`, { defaultCapacityBps: 7 }).links[0].capacity).toBe(
      bps,
    );
  });
});

describe('what carries no traffic', () => {
  test.each([
    ['Status', 'Connected', 'Planned'],
    ['status', 'connected', 'decommissioning'],
    ['status__name', 'Active', 'Deprovisioning'],
    ['Circuit Status', 'In service', 'On order'],
    ['State', 'live', 'CEASED'],
    ['Lifecycle', 'Production', 'under_construction'],
    ['Status', 'aktiv', 'geplant'],
    ['Type', 'CAT6', 'Power'],
    ['Cable Type', 'Power line fibre', 'Console cable'],
    ['termination_a_type', 'dcim.interface', 'dcim.powerfeed'],
    ['side_b_type', 'interface', 'consoleserverport'],
    ['Side A Type', 'DCIM | interface', 'DCIM | console port'],
    ['Link class', 'Data', 'Console'],
    ['Phase', 'Built', 'Planned'],
    ['is_planned', 'no', 'yes'],
    ['Purpose', 'Backbone', 'OOB'],
    ['Termination A', 'xe-0/0/0', 'PSU2'],
    ['Local Port', 'Gi0/1', 'con0'],
  ])('is left out, where %s is %s or %s', (header, good, bad) => {
    const { links, nodes, said } = read(`Device A,Device B,${header}\na,b,${good}\na,pdu,${bad}`);
    expect([links.length, nodes.length]).toEqual([1, 2]);
    expect(said).toContain(`line 3 ("${bad}" under "${header}")`);
  });

  test('is named in the refusal if there is nothing else', () => {
    expect(refusal('from,to,status\na,b,planned')).toContain(
      'no row is left. Left out 1 row as not in service',
    );
  });

  test('is kept if its column is left out', () => {
    const tables = [{ columns: [{ header: 'status', field: 'ignore' }] }];
    expect(ends('from,to,status\na,b,active\nb,c,planned', { tables })).toEqual(['a-b', 'b-c']);
  });

  test('is on standby if it is only down, and in service if its status is unknown', () => {
    const text =
      'from,to,ifAdminStatus,ifOperStatus\na,b,up,up\nb,c,up,lowerLayerDown\nc,a,up,amber';
    expect(ends(text)).toEqual(['a-b', 'b-c standby', 'c-a']);
    expect(read(text).said).toContain('status "amber" as in service');
  });

  test('needs no device at a power feed or a circuit', () => {
    const text =
      'side_a_device,side_a_type,side_b_device,side_b_type,status\na,dcim.interface,b,dcim.interface,connected\n,dcim.powerfeed,a,dcim.powerport,connected\n,circuits.circuittermination,b,dcim.interface,connected';
    expect(ends(text)).toEqual(['a-b']);
  });
});

describe('a unit', () => {
  test.each([
    'speed,speed unit,latency,latency unit\n10,Gbps,2,ms\n500,Mbit/s,300,us',
    'Unit,Bandwidth,Delay,Delay UoM\nG,10,0.002,s\nM,500,0.3,ms',
    'capacity,unit,delay,unit\n10,Gb/s,2,ms\n500,Mb/s,300,µs',
    'bw,,length,\n10,Gbps,400,km\n500,Mbps,60000,m',
    'length,unit,speed\n400,km,10G\n60000,m,500M',
    'Unit of length,Length,Port speed,Business unit\nKilometers,400,10G,Retail\nCentimeters,6000000,500M,Core',
    'length_m,capacity_gbps_total\n400000,10\n60000,0.5',
    'Length,Speed\nm,Gbps\n400000,10\n60000,0.5',
  ])('of its own is read in %j', (text) => {
    const [header, ...rows] = text.split('\n');
    const lead = [',', 'a,b', 'b,c'].slice(-rows.length);
    const { links } = read(
      [`from,to,${header}`, ...rows.map((row, at) => `${lead[at]},${row}`)].join('\n'),
    );
    expect(links.map(({ capacity, delay }) => [capacity, delay])).toEqual([
      [10e9, 0.002],
      [500e6, 0.0003],
    ]);
  });

  test.each([
    ['Speed', [1000, 10_000], [1e9, 10e9], 'Mbit/s'],
    ['bw', [155, 622], [155e6, 622e6], 'Mbit/s'],
    ['Bandwidth', [10, 400], [10e9, 400e9], 'Gbit/s'],
    ['BW', [1_000_000, 10_000_000], [1e9, 10e9], 'kbit/s'],
    ['ifHighSpeed', [300, 70], [300e6, 70e6], 'Mbit/s'],
    ['commit_rate', [300, 10_000], [300e3, 10e6], 'kbit/s'],
    ['speed', [9600, 56_000], [9600, 56_000], 'bit/s'],
  ])('is implied by %s of %j, and said', (header, values, bps, unit) => {
    const text = `from,to,${header}\na,b,${values[0]}\nb,c,${values[1]}`;
    expect(capacities(text)).toEqual(bps);
    expect(read(text).said).toMatch(new RegExp(`"${header}" names no unit.* ${unit}`));
  });

  test('may be given in a note below the table, and holds for the way back', () => {
    const { links } = read('from,to,capacity,capacity back\na,b,30,7\n\nAll rates in Mbit/s\n');
    expect(links).toMatchObject([{ capacity: 30e6, reverse: { capacity: 7e6 } }]);
  });

  test('that fits nothing is refused', () => {
    expect(refusal('from,to,length,unit\na,b,3,furlongs')).toContain(
      'line 2, column "length": "3 furlongs" does not fit',
    );
  });
});

test.each(['"4,200 €"', 'USD 950', '£12.50'])('a cost of %s is no metric', (cost) => {
  const { links, said } = read(`from,to,cost\na,b,${cost}`);
  expect(links[0].metric).toBe(1);
  expect(said).toContain('"cost" (which holds money)');
});

test('a cost beside a currency is no metric', () => {
  expect(read('from,to,cost,currency\na,b,950,EUR').links[0].metric).toBe(1);
});

test('routers may be called as the columns are', () => {
  expect(ends('A,B,capacity\nA,B,1G\nB,C,2G')).toEqual(['A-B', 'B-C']);
});

describe('a comment', () => {
  test.each([
    'from,to,speed\na,b,1G\n#B,c,1G\nb,c,1G',
    'from,to,speed\na,b,1G\n  # b,d,1G\nb,c,1G',
    'from,to,speed\na,b,1G\n// b,d,1G\nb,c,1G',
    '"from","to","speed"\n"a","b","1G"\n#"b","d","1G"\n"b","c","1G"',
    'from,to,speed\na,b,1G\n# gone in May, with x, y, and z\nb,c,1G\n#c,d',
    '# from,to,speed\na,b,1G\n#b,d,1G\nb,c,1G',
    '#from,to,speed,metric\nfrom,to,speed\na,b,1G\nb,c,1G',
    '#,from,to,speed\n1,a,b,1G\n#2,b,d,1G\n3,b,c,1G',
    'id,from,to,speed\n#1,a,b,1G\n#2,b,c,1G',
    '#x,y,1G\na,b,1G\nb,c,1G',
    'from  to  speed\na  b  1G\n# the old one, gone\n#b  d  1G\nb  c  1G',
    '// links\nfrom,to,speed\na,b,1G\nb,c,1G',
  ])('is left out of %j', (text) => expect(ends(text)).toEqual(['a-b', 'b-c']));

  test('is reported, and a name in quotes is none', () => {
    expect(read('from,to\na,b\n#b,c').said).toContain(
      'Left out 1 row that is commented out: line 3',
    );
    expect(ends('from,to\na,b\n"#b",c')).toEqual(['a-b', '#b-c']);
  });
});

test('sixteen thousand empty columns are no columns', () => {
  expect(ends('from,to\na,b\n'.replaceAll('\n', `${','.repeat(16_382)}\n`))).toEqual(['a-b']);
});

test.each([
  [
    'a Graphviz DOT graph',
    '/* core */ strict digraph {\n a -> b [label="1G", len=2];\n b -> c [label="2G", len=3];\n}',
  ],
  ['a Mermaid diagram', 'graph LR\n a ---|10G| b\n b ---|1G| c'],
  ['a Pajek network', '*Vertices 2\n1\t"a"\t0.1\n2\t"b"\t0.2'],
  ['a GEXF graph', '<gexf><graph/></gexf>'],
  ['a netlab topology', 'nodes: [a, b]\nlinks: [a-b]'],
])('%s is refused by its name', (what, text) => expect(refusal(text)).toContain(`this is ${what}`));
