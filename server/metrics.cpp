#include "server/metrics.hpp"

#include <prometheus/counter.h>
#include <prometheus/gauge.h>
#include <prometheus/histogram.h>
#include <prometheus/registry.h>
#include <prometheus/text_serializer.h>

#include <map>
#include <string_view>
#include <utility>

#include "server/machine.hpp"

namespace idealroot::server {

struct Metrics::State {
  template <typename Builder>
  auto family(Builder builder, const std::string& name, const std::string& help)
      -> decltype(builder.Register(std::declval<prometheus::Registry&>())) {
    return builder.Name("idealroot_" + name).Help(help).Register(registry);
  }

  // Registering a name again finds the first one.
  void set_gauge(const std::string& name, const std::string& help, std::size_t value) {
    family(prometheus::BuildGauge(), name, help).Add({}).Set(static_cast<double>(value));
  }

  void set_counter(const std::string& name, const std::string& help, std::size_t value) {
    prometheus::Counter& counter = family(prometheus::BuildCounter(), name, help).Add({});
    counter.Increment(static_cast<double>(value) - counter.Value());
  }

  prometheus::Registry registry;
  prometheus::Family<prometheus::Counter>& responses =
      family(prometheus::BuildCounter(), "http_responses_total", "HTTP responses, by status.");
  prometheus::Family<prometheus::Counter>& calls =
      family(prometheus::BuildCounter(), "requests_total", "JSON-RPC calls, by method and outcome.");
  prometheus::Family<prometheus::Histogram>& durations =
      family(prometheus::BuildHistogram(), "request_duration_seconds",
             "From the last byte of a body to a call's reply, the queue included.");

  // Finding a series by its labels is too slow to do for every request.
  std::map<unsigned, prometheus::Counter*> response_series;
  std::map<std::pair<std::string_view, int>, std::pair<prometheus::Counter*, prometheus::Histogram*>>
      call_series;
};

Metrics::Metrics(const Options& options) : state_(std::make_unique<State>()) {
  state_->family(prometheus::BuildGauge(), "build_info", "The version, as a label.")
      .Add({{"version", IDEALROOT_VERSION}})
      .Set(1);
  state_->set_gauge("workers", "Threads that compute.", options.workers);
  state_->set_gauge("queue_capacity", "Requests that may wait for a worker.", options.queue);
}

Metrics::~Metrics() = default;

void Metrics::count_response(unsigned status) {
  prometheus::Counter*& counter = state_->response_series[status];
  if (counter == nullptr) counter = &state_->responses.Add({{"status", std::to_string(status)}});
  counter->Increment();
}

void Metrics::count_call(const Outcome& outcome) {
  auto& [counter, histogram] = state_->call_series[{outcome.method, outcome.code}];
  if (counter == nullptr) {
    const std::string method(outcome.method);
    counter = &state_->calls.Add({{"method", method}, {"outcome", std::string(outcome_name(outcome.code))}});
    histogram = &state_->durations.Add(
        {{"method", method}}, prometheus::Histogram::BucketBoundaries{0.0001, 0.00025, 0.001, 0.0025, 0.01,
                                                                      0.025, 0.1, 0.25, 1, 2.5, 10, 25, 60});
  }
  counter->Increment();
  histogram->Observe(std::chrono::duration<double>(outcome.duration).count());
}

std::string Metrics::text(const Dispatcher& dispatcher, std::size_t connections, std::size_t log_overruns) {
  const auto load = dispatcher.load();
  const auto cache = dispatcher.cache_counts();
  state_->set_gauge("busy_workers", "Workers that are computing.", load.busy_threads);
  state_->set_gauge("queue_depth", "Requests that wait for a worker.", load.waiting_jobs);
  state_->set_gauge("connections", "Open connections.", connections);
  state_->set_gauge("buffered_bytes", "Held by large bodies and unsent replies.",
                    dispatcher.buffered_bytes());
  state_->set_gauge("resident_memory_bytes", "The process's resident memory.", resident_bytes());
  state_->set_gauge("cache_bytes", "Held by the cache of orders.", cache.bytes);
  state_->set_counter("cache_hits_total", "Orders found in the cache.", cache.hits);
  state_->set_counter("cache_misses_total", "Orders that had to be built.", cache.misses);
  state_->set_counter("log_overruns_total", "Blocks of log lines dropped unread.", log_overruns);
  return prometheus::TextSerializer().Serialize(state_->registry.Collect());
}

}  // namespace idealroot::server
