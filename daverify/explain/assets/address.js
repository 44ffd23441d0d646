// The page's address names a method, so that a link can open it and Back returns to it.

// Of several methods with one name, all but the first add their line.
function addressesOf(methods) {
  const seen = new Set();
  return methods.map(({ name, line }) => (seen.has(name) ? `${name}@${line}` : seen.add(name) && name));
}

// Tools differ in which characters they escape, so names are compared unescaped.
function nameInAddress() {
  return new URLSearchParams(`name=${location.hash.slice(1).replace(/[&+]/g, encodeURIComponent)}`).get("name");
}

// -1 if it names none.
function methodNamed(addresses, name) {
  const bare = (text) => text.replace(/[\s+]/g, "");
  const exact = addresses.indexOf(name);
  return exact >= 0 ? exact : addresses.findIndex((address) => bare(address) === bare(name));
}

function worstMethod(methods) {
  const hasContent = (each) => each.sites || each.reason || each.findings?.length;
  const [worst, ...others] = VERDICTS;
  const firsts = [worst, ...FLAGS, ...others].map((label) =>
    methods.findIndex((each) => labelsOf(each).includes(label) && hasContent(each)),
  );
  return [...firsts, 0].find((index) => index >= 0);
}
