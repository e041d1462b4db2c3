#pragma once

#include "exercise/snapshot.h"
#include "fixes/carry_out.h"

namespace billhook::exercise {

/// Ends a story, whose later steps rely on this one.
class StepFailed : public Error {
public:
    StepFailed(Step step, bool stopsEverything)
        : Error(step.summary), step(std::move(step)), stopsEverything(stopsEverything)
    {
    }

    Step step;
    bool stopsEverything;
};

/// Compares what only the story knows to look for.
using OwnCheck = std::function<Comparisons(const FixOutcome&)>;

struct Expectation {
    enum class When {
        Now,
        Later, ///< The preview's lines come true with its later invoice, and not before.
        Never, ///< The story undoes the fix before that.
    };

    /// Unless it is Done, no money may move, and the preview's lines must read as they did before.
    Result result = Result::Done;
    When when = When::Now;
    OwnCheck check{};
};

/// Runs one story's fixes as the console does, and adds a step for each. Throws StepFailed, or Cancelled.
class Runner {
public:
    Runner(JobContext& context, TestCustomer& customer, QString story, QList<Step>& steps);

    JobContext& context() { return m_context; }

    /// Compares every amount and line of the preview with Stripe. For a later invoice, it moves the clock.
    void run(const FixRequest& request, const Expectation& expected = {});
    /// For a fix that changes only the workspace.
    void runLocal(const FixRequest& request, const OwnCheck& check);

private:
    void record(const FixRequest& request, const std::function<void(Step&)>& work);
    FixOutcome carryOutAsPreviewed(Step& step, Result expected);
    Comparisons compareLines(const Snapshot& seen, const Preview& preview, QString Change::*side);
    /// Stripe does some things a moment after it answers, so a difference is looked at again.
    Snapshot lookUntilEqual(Step& step, const std::function<Comparisons(const Snapshot&)>& compare);

    JobContext& m_context;
    TestCustomer& m_customer;
    QString m_story;
    QList<Step>& m_steps;
};

} // namespace billhook::exercise
