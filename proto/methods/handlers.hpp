// One function for each method of the table.
#pragma once

#include "proto/methods/table.hpp"

namespace idealroot::proto::handlers {

using Handler = void(const Request& in, ResultWriter& out);

Handler ideal_root, ideal_nth_root, ideal_blowup, ideal_coprime_basis, ideal_torsion, ideal_split;
Handler ideal_exponents, ideal_etale, ideal_relations, power_product_root;
Handler ideal_sum, ideal_product, ideal_intersection, ideal_quotient, ideal_power, ideal_info;
Handler order_info, order_maximal_at, finite_ring_etale, rpc_discover;

}  // namespace idealroot::proto::handlers
