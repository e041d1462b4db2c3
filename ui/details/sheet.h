#pragma once

#include "queries/object_details.h"
#include "ui/theme/tones.h"
#include "ui/widgets/banner.h"

// What a detail pane shows, as plain values. Each kind of object just fills in a Sheet.
namespace billhook::ui {

struct Fact {
    QString label{};
    QString text{};   ///< A fact with no text is left out.
    QString linkId{}; ///< What the text opens, if anything.
    Badge badge{};
};

struct Item {
    QString text{}; ///< Ids in it become links.
    QString detail{};
    QString aside{};
    std::optional<Tone> dot{};
    QString linkId{}; ///< What the detail opens, if anything.
    QString asideLinkId{};
    QString code{}; ///< Shown as it is, line by line.
    bool isSum = false;
};

struct Tab {
    QString title{};
    QList<Item> items{};
    QString whenEmpty{};
    QString footnote{};
};

struct Sheet {
    QString title{};
    Badge badge{};
    QString subtitle{}; ///< Shown after the id.
    Notice answer{};
    QList<Fact> facts{};
    QList<Tab> tabs{};
};

Sheet sheetOf(const ObjectDetails& details);

Sheet customerSheet(const ObjectDetails& details);
Sheet subscriptionSheet(const ObjectDetails& details, const SubscriptionState& held);
Sheet invoiceSheet(const ObjectDetails& details, const Invoice& invoice);
Sheet actionSheet(const ObjectDetails& details, const AuditEntry& action);
Sheet eventSheet(const ObjectDetails& details, const EventDetail& event);

Sheet refusalSheet(const Refusal& refusal);

// Parts that several sheets have.
Fact customerFact(const ObjectDetails& details);
Fact dayFact(const QString& label, MaybeInstant at);
Tab timelineTab(const ObjectDetails& details);
Tab invoicesTab(const ObjectDetails& details);
QList<Item> sentenceItems(const QStringList& sentences);
/// `Monthly, $2.99 a month`
QString planText(const SubscriptionState& held, const Apps& apps);

} // namespace billhook::ui
