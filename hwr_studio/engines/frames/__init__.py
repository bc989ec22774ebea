"""Senior's method: a skeleton, coarse-coded frames, a recurrent network and Viterbi."""
