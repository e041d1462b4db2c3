#include "ui/theme/tones.h"

#include "base/error.h"
#include "billing/words/payment_words.h"
#include "billing/words/words.h"
#include "finance/reviews.h"

namespace billhook::ui {

Badge badgeOf(State state)
{
    static const QHash<State, Tone> tones{{State::Trialing, Tone::Info},
                                          {State::Active, Tone::Good},
                                          {State::Grace, Tone::Warning},
                                          {State::Lapsed, Tone::Bad}};
    return {stateText(state), tones.value(state)};
}

Badge badgeOf(PaymentStatus status)
{
    const std::array tones{Tone::Good, Tone::Info, Tone::Bad, Tone::Neutral, Tone::Neutral, Tone::Bad};
    return {paymentStatusText(status), tones.at(static_cast<size_t>(status))};
}

Badge badgeOf(Outcome outcome)
{
    const std::array<Badge, 4> badges{{{Text::tr("Applied"), Tone::Good},
                                       {Text::tr("Stale"), Tone::Info},
                                       {Text::tr("Ignored"), Tone::Neutral},
                                       {Text::tr("Failed"), Tone::Bad}}};
    return badges.at(static_cast<size_t>(outcome));
}

Badge badgeOf(Result result)
{
    const std::array tones{Tone::Warning, Tone::Good, Tone::Bad, Tone::Bad, Tone::Neutral};
    return {resultText(result), tones.at(static_cast<size_t>(result))};
}

Badge badgeOf(const Review& review)
{
    const Tone marked = review.mark == ReviewMark::Flagged ? Tone::Bad : Tone::Good;
    return {finance::reviewText(review), review.hasChanged ? Tone::Warning : marked};
}

Badge invoiceBadge(const QString& status, bool deleted, std::optional<PaymentStatus> reversal)
{
    return reversal ? badgeOf(*reversal) : statusBadge(status, deleted);
}

Badge statusBadge(const QString& status, bool deleted)
{
    static const QHash<QString, Tone> tones{{"active", Tone::Good},
                                            {"paid", Tone::Good},
                                            {"complete", Tone::Good},
                                            {"succeeded", Tone::Good},
                                            {"trialing", Tone::Info},
                                            {"open", Tone::Warning},
                                            {"past_due", Tone::Warning},
                                            {"incomplete", Tone::Warning},
                                            {"unpaid", Tone::Bad},
                                            {"uncollectible", Tone::Bad},
                                            {"failed", Tone::Bad},
                                            {"needs_response", Tone::Bad},
                                            {"warning_needs_response", Tone::Bad},
                                            {"under_review", Tone::Warning},
                                            {"warning_under_review", Tone::Warning},
                                            {"won", Tone::Good}};
    return deleted ? Badge{statusText("deleted")} : Badge{statusText(status), tones.value(status)};
}

} // namespace billhook::ui
