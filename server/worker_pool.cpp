#include "server/worker_pool.hpp"

#include <malloc.h>

#include <algorithm>
#include <utility>

#include "core/arith/allocators.hpp"

namespace idealroot::server {
namespace {

constexpr Clock::duration patience = Milliseconds(100);  // Of a job without a thread.
constexpr Milliseconds large_task{100};
constexpr Milliseconds idle_spell{1000};

void return_memory() {
  release_thread_caches();
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace

struct WorkerPool::Job {
  Run run;
  std::size_t tasks = 0;
  std::size_t started = 0;
  std::vector<std::size_t> interrupted;
  std::size_t threads = 0;
  Clock::time_point waiting_since;
  bool withdrawn = false;

  [[nodiscard]] bool has_waiting_tasks() const {
    return !withdrawn && (started < tasks || !interrupted.empty());
  }

  std::size_t take_task() {
    if (interrupted.empty()) return started++;
    const std::size_t task = interrupted.back();
    interrupted.pop_back();
    return task;
  }
};

WorkerPool::WorkerPool(std::size_t threads) : workers_(threads) {
  try {
    for (Worker& worker : workers_) worker.thread = std::thread([this, &worker] { work(worker); });
  } catch (...) {
    stop();
    throw;
  }
}

WorkerPool::~WorkerPool() { stop(); }

void WorkerPool::stop() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
    for (const Worker& worker : workers_) {
      if (worker.job) worker.budget->cancelled = true;
    }
  }
  work_arrived_.notify_all();
  for (Worker& worker : workers_) {
    if (worker.thread.joinable()) worker.thread.join();
  }
}

std::shared_ptr<WorkerPool::Job> WorkerPool::submit(std::size_t tasks, Run run) {
  auto job = std::make_shared<Job>();
  job->run = std::move(run);
  job->tasks = tasks;
  job->waiting_since = Clock::now();
  const std::lock_guard lock(mutex_);
  queue_.push_back(job);
  return job;
}

void WorkerPool::wake() { work_arrived_.notify_one(); }

void WorkerPool::withdraw(const std::shared_ptr<Job>& job) {
  const std::lock_guard lock(mutex_);
  if (job->has_waiting_tasks()) std::erase(queue_, job);
  job->withdrawn = true;
  if (job->threads == 0) return;
  for (const Worker& worker : workers_) {
    if (worker.job == job) worker.budget->cancelled = true;
  }
}

// The youngest task has the least to lose, and sparing the oldest lets its job make progress.
void WorkerPool::rebalance(Clock::time_point now) {
  const std::lock_guard lock(mutex_);
  const auto starved = first_job_without_thread();
  if (starved == queue_.end()) return;
  const Worker* youngest = nullptr;
  for (const Worker& worker : workers_) {
    if (!worker.job || worker.job->threads < 2) continue;
    if (youngest == nullptr || worker.started > youngest->started) youngest = &worker;
  }
  if (youngest == nullptr) return;
  const auto since = (*starved)->waiting_since;
  const auto work_at_stake = since - youngest->started;
  if (now - since >= std::min(patience, work_at_stake)) youngest->budget->cancelled = true;
}

WorkerPool::Load WorkerPool::load() const {
  const std::lock_guard lock(mutex_);
  Load load{};
  for (const Worker& worker : workers_) load.busy_threads += worker.job ? 1 : 0;
  for (const auto& job : queue_) load.waiting_jobs += job->threads == 0 ? 1 : 0;
  return load;
}

std::deque<std::shared_ptr<WorkerPool::Job>>::iterator WorkerPool::first_job_without_thread() {
  return std::find_if(queue_.begin(), queue_.end(), [](const auto& job) { return job->threads == 0; });
}

void WorkerPool::work(Worker& worker) {
  const auto has_news = [this] { return stopping_ || !queue_.empty(); };
  std::unique_lock lock(mutex_);
  for (work_arrived_.wait(lock, has_news); !stopping_; work_arrived_.wait(lock, has_news)) {
    run_next_task(worker, lock);
    if (Clock::now() - worker.started > large_task || !work_arrived_.wait_for(lock, idle_spell, has_news)) {
      lock.unlock();
      return_memory();
      lock.lock();
    }
  }
  lock.unlock();
  release_thread_caches();
}

void WorkerPool::run_next_task(Worker& worker, std::unique_lock<std::mutex>& lock) {
  auto position = first_job_without_thread();
  if (position == queue_.end()) position = queue_.begin();
  std::shared_ptr<Job> job = std::move(*position);
  queue_.erase(position);
  const std::size_t task = job->take_task();
  if (job->has_waiting_tasks()) queue_.push_back(job);
  ++job->threads;

  Budget budget;
  worker.job = job;
  worker.budget = &budget;
  worker.started = Clock::now();
  const bool needs_help = !queue_.empty();
  lock.unlock();
  if (needs_help) wake();
  const bool finished = job->run(task, budget);
  lock.lock();

  worker.job = nullptr;
  worker.budget = nullptr;
  if (--job->threads == 0) job->waiting_since = Clock::now();
  if (!finished && !job->withdrawn) {
    if (!job->has_waiting_tasks()) queue_.push_back(job);
    job->interrupted.push_back(task);
  }
  if (job.use_count() == 1) {  // Freeing a large request takes long.
    lock.unlock();
    job = nullptr;
    lock.lock();
  }
}

}  // namespace idealroot::server
