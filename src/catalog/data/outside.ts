/** What joins Fire to other programs. None of it is supported, but each name is known. */
import type { Area } from "../entries.js";
import { unsupported, unsupportedCommand } from "./shorthand.js";

const databases: Area = {
  title: "Databases",
  module: "core",
  unsupported: [
    {
      name: "database",
      kind: "type",
      switches: ["ap", "con", "dbif", "enc", "mul", "nam", "ov", "prop"],
      members: `busy close dberr dimensions eventing exec id name open process_id proprietor protocol query
        service_url session signal sqlcode timeout transaction`.split(/\s+/),
    },
    { ...unsupportedCommand("dbstructure", "mem"), members: ["database", "distinct", "key", "key_member", "table"] },
    unsupportedCommand("dbinsert", "ty"),
    unsupportedCommand("dbupdate", "ty"),
    ...unsupported("command", "dbdelete", "dbrefresh"),
    ...unsupported("identifier", "dberr", "limit_query_sub_commands", "session_abort_on_error"),
  ],
};

const XML_MARKS = `2d base64 cdata date_only format has_default_value has_fixed_value hex ignore is_attribute is_boolean
  is_geodata is_integer is_list is_ptv namespace nillable normalize prefix rti time_only tokenize xsd`.split(/\s+/);

const xml: Area = {
  title: "XML",
  module: "core",
  unsupported: [
    unsupportedCommand("xmlread"),
    unsupportedCommand("xmlwrite", "enc", "h", "pad", "pre", "rti", "tag"),
    unsupportedCommand("xsdread", "es", "of", "raw"),
    unsupportedCommand("xsdwrite", "enc", "h", "ns", "pre", "tag"),
    ...unsupported("function", "xmlclass", "xmlobj"),
    ...unsupported("member", ...XML_MARKS.map((mark) => `xml_${mark}`)),
  ],
};

const services: Area = {
  title: "Signals, components and the web",
  module: "core",
  unsupported: [
    {
      name: "signal",
      kind: "type",
      undeclarable: true,
      members: ["add_listener", "callbacks", "raise", "remove_listener", "text"],
    },
    { name: "component", kind: "type", members: ["atable", "file", "kill", "name", "save"] },
    { name: "obj#", kind: "identifier", family: /^obj\d[\da-f]*$/ },
    ...["download", "httpget", "httppost"].map((name) => unsupportedCommand(name, "cb", "id")),
    unsupportedCommand("raise_event", "syn"),
    ...unsupported("command", "export", "objlist"),
    ...unsupported("function", "firerender_destroy", "firerender_register", "oleload", "oleobj"),
    ...unsupported("identifier", "firerender_broker", "firerender_request", "firerender_service_name"),
    ...unsupported("identifier", "network_socket"),
  ],
};

const applications: Area = {
  title: "Applications and the process",
  module: "core",
  unsupported: [
    unsupportedCommand("applications", "ic", "pos"),
    unsupportedCommand("debug", "ic", "pos", "st", "tb"),
    unsupportedCommand("mount", "os", "q"),
    ...unsupported("command", "appstart", "formfeed", "print", "start", "stop", "unmount"),
    ...unsupported("function", "config", "sm", "um"),
    ...unsupported("identifier", "process_id", "program", "session_start", "user_id"),
    ...unsupported("identifier", "sys_message_file", "user_message_file"),
    ...unsupported("identifier", "print_length", "print_margin", "print_width", "printer"),
    ...unsupported("identifier", "print_cursor", "process_cursor", "redraw_cursor", "web_cursor"),
    ...unsupported("identifier", "icontray_display", "icontray_image", "icontray_title", "icontray_tooltip"),
    ...unsupported("identifier", "window_manager", "x_release", "x_server"),
  ],
};

export const outsideAreas: Area[] = [databases, xml, services, applications];
