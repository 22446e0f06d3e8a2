// Never compiled: the journal beside it points at these lines.
BOOST_AUTO_TEST_CASE(totals) {
    cart.add("tea");
    BOOST_TEST(cart.total() == 4);  // with tax
    BOOST_TEST(cart.items() == expected,
               boost::test_tools::per_element());
}
BOOST_AUTO_TEST_CASE(prints) { BOOST_TEST(receipt() == expected); }
BOOST_DATA_TEST_CASE(rows, xrange(6), n) { BOOST_TEST(n > 9); }
BOOST_AUTO_TEST_CASE(connects) { BOOST_TEST(open(port), "the port was taken"); }
BOOST_AUTO_TEST_CASE(crashes) { *lost = 1; }
