// Within casc_type_of: returns one type of the table, if it is the one.
if (CASC_TYPE.id == id) return &CASC_TYPE;
#undef CASC_TYPE
