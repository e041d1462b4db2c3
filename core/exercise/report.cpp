#include "exercise/report.h"

#include "base/error.h"
#include "base/json.h"

namespace billhook::exercise {
namespace {

QJsonObject stepJson(const Step& step)
{
    QJsonArray comparisons;
    for (const Comparison& one : step.comparisons)
        comparisons << QJsonObject{
            {"what", one.what}, {"expected", one.expected}, {"actual", one.actual}, {"ok", one.holds()}};
    return {{"name", step.request.action.isEmpty() ? "setup" : step.request.action},
            {"story", orNull(step.story)},
            {"options", textsJson(step.request.options)},
            {"result", nameOf(step.grade)},
            {"message", step.message()},
            {"comparisons", comparisons}};
}

} // namespace

QString Step::message() const
{
    QStringList sentences{summary};
    for (const Comparison& one : comparisons) {
        if (!one.holds())
            sentences << Text::tr("%1: expected %2, but found %3")
                             .arg(one.what, '"' + one.expected + '"', '"' + one.actual + '"');
    }
    return sentences.join(". ");
}

bool Report::isOk() const
{
    return !wasStopped && leftBehind.isEmpty()
           && std::ranges::count(steps, Grade::Ok, &Step::grade) == steps.size();
}

QStringList Report::fixesRun(bool changingStripe) const
{
    QStringList names;
    for (const Step& step : steps) {
        if ((step.grade == Grade::Ok || step.grade == Grade::Mismatch)
            && step.changesStripe == changingStripe)
            names << step.request.action;
    }
    names.removeDuplicates();
    return names;
}

QStringList Report::notProven() const
{
    QStringList limits{
        Text::tr(
            "Paying a checkout: Stripe's hosted page cannot be paid through the API. The session was made "
            "and read back."),
        Text::tr("The portal's pages: only the link was made."),
        Text::tr("Metered usage, bank debits, 3-D Secure, tax, and whether an email arrives."),
        Text::tr(
            "Webhooks, and your own prices and apps: it used its own, and read everything from the API."),
        Text::tr("Sending a fix again whose answer was lost: send-again only queued a usage report.")};
    if (account.isSandbox)
        limits.prepend(Text::tr("Anything about Stripe itself: this account is Billhook's own sandbox."));
    return limits;
}

QJsonObject toJson(const Report& report)
{
    QJsonArray checks;
    for (const Step& step : report.steps)
        checks << stepJson(step);
    return {{"ok", report.isOk()},
            {"account", report.account.id},
            {"sandbox", report.account.isSandbox},
            {"stopped", report.wasStopped},
            {"checks", checks},
            {"sent_to_stripe", QJsonArray::fromStringList(report.fixesRun(true))},
            {"local_only", QJsonArray::fromStringList(report.fixesRun(false))},
            {"not_proven", QJsonArray::fromStringList(report.notProven())},
            {"left_behind", QJsonArray::fromStringList(report.leftBehind)}};
}

} // namespace billhook::exercise
