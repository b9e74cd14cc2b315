#include "proto/encode/result_writer.hpp"

namespace idealroot::proto {

void ResultWriter::write(JsonWriter& json, const Lattice& lattice) const {
  json.open('{');
  json.key("basis");
  if (format_ == Format::text) {
    json.expressions(lattice.primitive(), lattice.scale(), setting_->ambient.variable);
  } else {
    json.coordinates(lattice.primitive(), lattice.scale());
  }
  json.close('}');
}

void ResultWriter::order(std::string_view name, const Order& order) {
  if (kept_ != nullptr) kept_->members.push_back({name, order.lattice()});
  if (&order != setting_->order.get()) return write(key(name), order.lattice());
  key(name).raw(setting_->order_json.at(static_cast<std::size_t>(format_)).get([&] {
    std::string text;
    JsonWriter json(text, limits());
    write(json, order.lattice());
    return text;
  }));
}

void ResultWriter::overorder(const OrderPtr& order) {
  if (order == nullptr) {
    no_lattice("order");
    key("index").null();
  } else {
    this->order("order", *order);
    key("index").exact(order == setting_->order ? 1 : index(*order, *setting_->order));
  }
}

void ResultWriter::ideal(std::string_view name, const Ideal& ideal) {
  Lattice lattice = ideal.lattice();
  write(key(name), lattice);
  if (kept_ != nullptr) kept_->members.push_back({name, std::move(lattice)});
}

void ResultWriter::no_lattice(std::string_view name) {
  key(name).null();
  if (kept_ != nullptr) kept_->members.push_back({name, std::nullopt});
}

void ResultWriter::factors(const std::vector<Ideal>& ideals) {
  key("factors").array(ideals, [this](const Ideal& factor) { write(*this, factor.lattice()); });
  if (kept_ != nullptr) kept_->factors = ideals;
}

}  // namespace idealroot::proto
