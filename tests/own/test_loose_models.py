"""A model whose faces fit their edges only to some hundredths of a millimetre, as IGES often leaves them."""

from benchmarks.bare_cranks import trial


def test_a_loosely_knitted_crank_is_built_and_measures_balanced(tmp_path):
    outcome, words, left = trial(4, tmp_path)
    assert "igs" in words
    assert outcome == "built", words
    assert left < 0.1  # of what G 6.3 allows
