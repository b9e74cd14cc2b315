// Threads that run jobs, and share themselves fairly between them however many tasks each job has.
#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "core/base/budget.hpp"
#include "server/options.hpp"

namespace idealroot::server {

class WorkerPool {
 public:
  struct Job;
  // Runs one task under a fresh budget, whose `cancelled` belongs to the pool. Returns false if it gave up
  // because of that: the task is then run again later, unless its job was withdrawn.
  using Run = std::function<bool(std::size_t task, Budget& budget)>;

  explicit WorkerPool(std::size_t threads);
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;
  ~WorkerPool();

  // Queues at least one task. Sleeping threads learn of it at the next wake(), which can serve many jobs.
  std::shared_ptr<Job> submit(std::size_t tasks, Run run);
  void wake();
  // Drops the job's waiting tasks and cancels its running ones.
  void withdraw(const std::shared_ptr<Job>& job);
  // If a job has been without a thread for long, takes one from a job that holds several.
  void rebalance(Clock::time_point now);

  struct Load {
    std::size_t busy_threads, waiting_jobs;
  };
  [[nodiscard]] Load load() const;

 private:
  struct Worker {
    std::thread thread;
    std::shared_ptr<Job> job;
    Budget* budget = nullptr;
    Clock::time_point started;
  };

  void work(Worker& worker);
  void run_next_task(Worker& worker, std::unique_lock<std::mutex>& lock);
  std::deque<std::shared_ptr<Job>>::iterator first_job_without_thread();
  void stop();

  mutable std::mutex mutex_;
  std::condition_variable work_arrived_;
  std::deque<std::shared_ptr<Job>> queue_;  // The jobs that have waiting tasks.
  std::vector<Worker> workers_;
  bool stopping_ = false;
};

}  // namespace idealroot::server
