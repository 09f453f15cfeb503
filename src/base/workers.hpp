// Threads that take tasks from one producer, which waits while they are all busy.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace uncross {

class Workers {
 public:
  explicit Workers(int count) {
    for (int i = 0; i < count; ++i) threads_.emplace_back([this] { work(); });
  }
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() { close(); }

  // False, and no more tasks are run, once one has thrown. Many small tasks may wait, so that the producer seldom has
  // to be woken.
  bool add(std::function<void()> task, bool is_small = false) {
    constexpr std::size_t kSmallPerThread = 128;
    std::unique_lock lock(mutex_);
    if (const std::size_t most = (is_small ? kSmallPerThread : 2) * threads_.size(); waiting_.size() >= most) {
      few_ = most / 2;
      has_room_.wait(lock, [&] { return waiting_.size() <= few_ || failure_; });
    }
    waiting_.push_back(std::move(task));
    has_task_.notify_one();
    return !failure_;
  }

  // Waits for all tasks, and throws what one threw.
  void finish() {
    close();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void close() {
    {
      const std::scoped_lock lock(mutex_);
      is_closed_ = true;
    }
    has_task_.notify_all();
    threads_.clear();
  }

  void work() {
    for (std::unique_lock lock(mutex_);;) {
      has_task_.wait(lock, [&] { return !waiting_.empty() || is_closed_; });
      if (waiting_.empty() || failure_) return;
      const std::function<void()> task = std::move(waiting_.front());
      waiting_.pop_front();
      if (waiting_.size() <= few_) has_room_.notify_one();
      lock.unlock();
      std::exception_ptr failure;
      try {
        task();
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      if (failure) failure_ = failure;
      if (failure) has_room_.notify_one();
    }
  }

  std::mutex mutex_;
  std::condition_variable has_task_;
  std::condition_variable has_room_;
  std::deque<std::function<void()>> waiting_;
  std::exception_ptr failure_;
  std::size_t few_ = 0;  // waiting tasks, at which the producer goes on
  bool is_closed_ = false;
  std::vector<std::jthread> threads_;
};

}  // namespace uncross
