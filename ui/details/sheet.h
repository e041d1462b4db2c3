#pragma once

#include "queries/dossier.h"
#include "ui/theme/tones.h"
#include "ui/widgets/banner.h"

// What a detail pane shows, as plain values. Each kind of object only fills one in.
namespace billhook::ui {

struct Fact {
    QString label{};
    QString text{};   ///< A fact with none is left out.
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
    QString subtitle{}; ///< After the id.
    Notice answer{};
    QList<Fact> facts{};
    QList<Tab> tabs{};
};

Sheet sheetOf(const Dossier& dossier);

Sheet customerSheet(const Dossier& dossier);
Sheet subscriptionSheet(const Dossier& dossier, const SubscriptionState& held);
Sheet invoiceSheet(const Dossier& dossier, const Invoice& invoice);
Sheet actionSheet(const Dossier& dossier, const AuditEntry& action);
Sheet eventSheet(const Dossier& dossier, const EventDetail& event);

Sheet refusalSheet(const Refusal& refusal);

// Parts that several sheets have.
Fact customerFact(const Dossier& dossier);
Fact dayFact(const QString& label, MaybeInstant at);
Tab timelineTab(const Dossier& dossier);
Tab invoicesTab(const Dossier& dossier);
QList<Item> sentenceItems(const QStringList& sentences);
/// `Monthly, $2.99 a month`
QString planText(const SubscriptionState& held, const Apps& apps);

} // namespace billhook::ui
