from xl_diaphragm.base.markup import add_child, parse_xml, xml_bytes


def test_prefixes_survive_an_edit_even_those_that_no_element_uses():
    root = parse_xml(b'<x:a xmlns:x="urn:x" xmlns:xr="urn:xr" Ignorable="xr"/>')
    add_child(root, "b", name="é")
    assert xml_bytes(root).decode().endswith('xmlns:xr="urn:xr" Ignorable="xr"><x:b name="é"/></x:a>')


def test_an_entity_is_not_expanded():
    assert xml_bytes(parse_xml(b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')).endswith(b"<a>&b;</a>")
