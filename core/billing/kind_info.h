#pragma once

#include "billing/objects.h"

namespace billhook {

/// The Stripe route that lists a kind. The same path followed by an id reads one object.
struct ListRoute {
    QString path; ///< After `/v1/`.
    QStringList expand{};
    QList<QJsonObject> filters{QJsonObject()}; ///< The kind is listed once with each.
    bool isReadPerCustomer = false;            ///< When a fix reads all of one customer's objects.
};

/// Where an object names what it belongs to, which becomes Record::parentId.
struct ParentLink {
    QByteArrayList fields{};    ///< Paths with dots. The first that holds an id counts.
    std::optional<Kind> kind{}; ///< Empty if the parent is not mirrored.
};

/// What a status says about which of two versions is newer.
struct StatusOrder {
    QStringList steps{}; ///< The statuses that an object only moves forward through, earliest first.
    QStringList final{}; ///< The statuses that an object never leaves, but see wasReopened().
    /// The statuses that come after all others of the same second. Unlike the two above, they are no part of
    /// the stored rank.
    QStringList closing{};
};

/// All text in a Stripe object counts as personal, unless it is plainly a machine's word or is named here.
struct PersonalFields {
    bool any = true;           ///< False for a kind that is never about a person, which a purge skips.
    QStringList except{};      ///< Free text that is not personal.
    QStringList keptByPurge{}; ///< Changed in fixtures, but kept by a purge because the accounts need it.
};

/// All that differs from one kind to the next. A description that leaves out a member with no default does
/// not compile.
struct KindInfo {
    QString name;
    const char* title;         ///< Untranslated. kindText() translates it.
    QStringList idPrefixes;    ///< Empty if people choose the ids, or if they are never typed.
    QStringList eventPrefixes; ///< The types of its events, without their last word.
    Object readAs;             ///< A blank value of the type whose reader in stripe/readers.cpp it takes.
    ParentLink parent;
    std::optional<ListRoute> list;
    StatusOrder statusOrder;
    PersonalFields personal;
    QByteArray dashboardSection; ///< Empty if Stripe's Dashboard has no page for it.

    QString legacyName{};            ///< Another `object` name, from older API versions.
    QStringList omittedFromEvents{}; ///< Fields that only a read gives.
    /// Products, prices and coupons. Any customer may depend on one, and its id can be used again after it is
    /// deleted.
    bool isCatalog = false;
    bool hasEventsInEveryVersion = true;
    bool isCheckedIfUnlisted = false; ///< Reconciling asks Stripe by id for one that its list lacked.
    /// It only adds detail for support, so a key that may not read it still syncs without a problem.
    bool isOptional = false;
    bool creationIsMilestone = false; ///< A timeline shows when it was created, even without that event.
};

const KindInfo& infoOf(Kind kind);

} // namespace billhook
