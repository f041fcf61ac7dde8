/** Leads on from a former table's address. A link to a row or a filter keeps its own columns. */

const { search, hash } = location;
const columns = document.body.dataset.columns;
location.replace(search || hash ? `${columns}${search.replace("?", "&")}${hash}` : "../");
