#include "exercise/runner.h"

#include "fixes/unknown_outcomes.h"

namespace billhook::exercise {
namespace {

constexpr int mostLooks = 3;

bool allHold(const Comparisons& comparisons)
{
    return std::ranges::all_of(comparisons, &Comparison::holds);
}

} // namespace

Runner::Runner(JobContext& context, TestCustomer& customer, QString story, QList<Step>& steps)
    : m_context(context), m_customer(customer), m_story(std::move(story)), m_steps(steps)
{
}

void Runner::record(const FixRequest& request, const std::function<void(Step&)>& work)
{
    Step step{request, m_story};
    try {
        work(step);
    } catch (const Error& error) {
        // A fix reports being stopped as its outcome.
        if (!m_context.proceeds())
            throw stripe::Cancelled();
        step.grade = Grade::Failed;
        step.summary = error.message();
        throw StepFailed(step, stopsEverything(error));
    }
    step.grade = allHold(step.comparisons) ? Grade::Ok : Grade::Mismatch;
    m_steps << step;
}

FixOutcome Runner::carryOutAsPreviewed(Step& step, Result expected)
{
    // A reason of its own, so that no refund counts as the repeat of another.
    const Confirmation confirmation{QString("Exercise, step %1").arg(m_steps.size() + 1)};
    FixOutcome outcome{.preview = previewFix(m_context, step.request), .hasChanged = true};
    // Stripe completes a new charge a moment later, and then a person would confirm again too.
    for (int tries = 0; outcome.hasChanged && tries < mostLooks; ++tries)
        outcome = carryOut(m_context, {outcome.preview}, confirmation).first();
    if (!outcome.entry || outcome.isRepeat || outcome.entry->result() != expected)
        throw Error(expected == Result::Done
                        ? outcome.text()
                        : Text::tr("The card should have been declined. %1").arg(outcome.text()));
    step.summary = expected == Result::Done
                       ? outcome.preview.effect.headline
                       : Text::tr("With a card that is declined: %1").arg(outcome.preview.effect.headline);
    return outcome;
}

Comparisons Runner::compareLines(const Snapshot& seen, const Preview& preview, QString Change::*side)
{
    const Catalog catalog = store::wholeCatalog(m_context.db());
    Comparisons comparisons;
    for (const Change& line : preview.effect.changes)
        comparisons << Comparison{line.what, line.*side,
                                  seen.lineText(line.what, preview.request.id, catalog)};
    return comparisons;
}

Snapshot Runner::lookUntilEqual(Step& step, const std::function<Comparisons(const Snapshot&)>& compare)
{
    for (int looks = 1;; ++looks) {
        Snapshot seen(m_customer);
        if (const Comparisons comparisons = compare(seen); allHold(comparisons) || looks == mostLooks) {
            step.comparisons << comparisons;
            return seen;
        }
        m_customer.account().pause();
    }
}

void Runner::run(const FixRequest& request, const Expectation& expected)
{
    using enum Expectation::When;
    record(request, [&](Step& step) {
        step.changesStripe = true;
        const Snapshot before(m_customer);
        const FixOutcome outcome = carryOutAsPreviewed(step, expected.result);
        const Preview& preview = outcome.preview;
        const bool isDone = expected.result == Result::Done;
        const QList<Amount> amounts = isDone ? preview.effect.amounts : QList<Amount>();
        const Snapshot after = lookUntilEqual(step, [&](const Snapshot& seen) {
            return seen.compareMoney(before, amounts)
                   + compareLines(seen, preview,
                                  isDone && expected.when == Now ? &Change::after : &Change::before);
        });

        const auto later =
            std::ranges::find_if(amounts, [](const Amount& amount) { return amount.at.has_value(); });
        if (later == amounts.end() && expected.when == Later)
            throw Error(Text::tr("The preview has no later invoice."));
        if (later != amounts.end() && expected.when != Never) {
            m_customer.advancePastInvoice(later->at.value());
            lookUntilEqual(step, [&](const Snapshot& seen) {
                return Comparisons{seen.compareLaterBill(after, request.id, *later)}
                       + (expected.when == Later ? compareLines(seen, preview, &Change::after)
                                                 : Comparisons());
            });
        }
        if (expected.check)
            step.comparisons << expected.check(outcome);
    });
}

void Runner::runLocal(const FixRequest& request, const OwnCheck& check)
{
    record(request, [&](Step& step) {
        const FixOutcome outcome = carryOutAsPreviewed(step, Result::Done);
        step.comparisons << check(
            outcome) << Comparison{Text::tr("Writes to Stripe"), {}, outcome.entry->requestIds().join(", ")};
    });
}

} // namespace billhook::exercise
