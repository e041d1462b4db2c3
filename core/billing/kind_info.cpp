#include "billing/kind_info.h"

#include "base/enum_table.h"

namespace billhook {
namespace {

std::optional<KindInfo> describeKind(Kind kind)
{
    switch (kind) {
    case Kind::Product:
        return KindInfo{.name = "product",
                        .title = QT_TRANSLATE_NOOP("Text", "Product"),
                        .idPrefixes = {"prod_"},
                        .eventPrefixes = {"product"},
                        .readAs = Product(),
                        .parent = ParentLink(),
                        .list = ListRoute{"products"},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields{.any = false, .except = {"name"}},
                        .dashboardSection = "products",
                        .isCatalog = true,
                        .isCheckedIfUnlisted = true};
    case Kind::Price:
        return KindInfo{.name = "price",
                        .title = QT_TRANSLATE_NOOP("Text", "Price"),
                        .idPrefixes = {"price_", "plan_"},
                        .eventPrefixes = {"price", "plan"},
                        .readAs = Price(),
                        .parent = ParentLink{{"product"}, Kind::Product},
                        .list = ListRoute{.path = "prices",
                                          .expand = {"tiers", "currency_options"},
                                          .filters = {{{"active", true}}, {{"active", false}}}},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields{.any = false},
                        .dashboardSection = "prices",
                        .legacyName = "plan",
                        .omittedFromEvents = {"tiers", "currency_options"},
                        .isCatalog = true,
                        .isCheckedIfUnlisted = true};
    case Kind::Coupon:
        return KindInfo{.name = "coupon",
                        .title = QT_TRANSLATE_NOOP("Text", "Coupon"),
                        .idPrefixes = {},
                        .eventPrefixes = {"coupon"},
                        .readAs = Coupon(),
                        .parent = ParentLink(),
                        .list = ListRoute{"coupons", {"applies_to", "currency_options"}},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields{.any = false},
                        .dashboardSection = "coupons",
                        .omittedFromEvents = {"applies_to", "currency_options"},
                        .isCatalog = true,
                        .isCheckedIfUnlisted = true};
    case Kind::PromotionCode:
        return KindInfo{.name = "promotion_code",
                        .title = QT_TRANSLATE_NOOP("Text", "Promotion code"),
                        .idPrefixes = {"promo_"},
                        .eventPrefixes = {"promotion_code"},
                        .readAs = PromotionCode(),
                        .parent = ParentLink{{"promotion.coupon", "coupon"}},
                        .list = ListRoute{"promotion_codes"},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields{.any = false},
                        .dashboardSection = "promotion_codes",
                        .isOptional = true};
    case Kind::Discount:
        return KindInfo{.name = "discount",
                        .title = QT_TRANSLATE_NOOP("Text", "Discount"),
                        .idPrefixes = {"di_"},
                        .eventPrefixes = {"customer.discount"},
                        .readAs = Discount(),
                        .parent = ParentLink{{"subscription"}, Kind::Subscription},
                        .list = std::nullopt,
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields(),
                        .dashboardSection = {}};
    case Kind::Customer:
        return KindInfo{.name = "customer",
                        .title = QT_TRANSLATE_NOOP("Text", "Customer"),
                        .idPrefixes = {"cus_"},
                        .eventPrefixes = {"customer"},
                        .readAs = Customer(),
                        .parent = ParentLink(),
                        .list = ListRoute{"customers"},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields(),
                        .dashboardSection = "customers",
                        .isCheckedIfUnlisted = true,
                        .creationIsMilestone = true};
    case Kind::PaymentMethod:
        return KindInfo{.name = "payment_method",
                        .title = QT_TRANSLATE_NOOP("Text", "Payment method"),
                        .idPrefixes = {"pm_"},
                        .eventPrefixes = {"payment_method"},
                        .readAs = PaymentMethod(),
                        .parent = ParentLink(),
                        .list = ListRoute{.path = "payment_methods", .isReadPerCustomer = true},
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields(),
                        .dashboardSection = {},
                        .isOptional = true};
    case Kind::TaxId:
        return KindInfo{.name = "tax_id",
                        .title = QT_TRANSLATE_NOOP("Text", "Tax ID"),
                        .idPrefixes = {"txi_"},
                        .eventPrefixes = {"customer.tax_id"},
                        .readAs = TaxId(),
                        .parent = ParentLink(),
                        .list = std::nullopt,
                        .statusOrder = StatusOrder(),
                        .personal = PersonalFields(),
                        .dashboardSection = {},
                        .isOptional = true};
    case Kind::Subscription:
        return KindInfo{.name = "subscription",
                        .title = QT_TRANSLATE_NOOP("Text", "Subscription"),
                        .idPrefixes = {"sub_"},
                        .eventPrefixes = {"customer.subscription"},
                        .readAs = Subscription(),
                        .parent = ParentLink(),
                        .list = ListRoute{.path = "subscriptions",
                                          .expand = {"discounts"},
                                          .filters = {QJsonObject{{"status", "all"}}},
                                          .isReadPerCustomer = true},
                        .statusOrder = StatusOrder{.final = {"canceled", "incomplete_expired"}},
                        .personal = PersonalFields(),
                        .dashboardSection = "subscriptions",
                        .isCheckedIfUnlisted = true,
                        .creationIsMilestone = true};
    case Kind::Schedule:
        return KindInfo{.name = "subscription_schedule",
                        .title = QT_TRANSLATE_NOOP("Text", "Schedule"),
                        .idPrefixes = {"sub_sched_"},
                        .eventPrefixes = {"subscription_schedule"},
                        .readAs = Record(),
                        .parent = ParentLink{{"subscription"}, Kind::Subscription},
                        .list = ListRoute{.path = "subscription_schedules", .isReadPerCustomer = true},
                        .statusOrder = StatusOrder{.closing = {"completed", "released", "canceled"}},
                        .personal = PersonalFields(),
                        .dashboardSection = "subscription_schedules"};
    case Kind::Invoice:
        return KindInfo{
            .name = "invoice",
            .title = QT_TRANSLATE_NOOP("Text", "Invoice"),
            .idPrefixes = {"in_"},
            .eventPrefixes = {"invoice"},
            .readAs = Invoice(),
            .parent =
                ParentLink{{"parent.subscription_details.subscription", "subscription"}, Kind::Subscription},
            .list = ListRoute{.path = "invoices", .expand = {"discounts"}, .isReadPerCustomer = true},
            .statusOrder =
                StatusOrder{.steps = {"draft", "open", "uncollectible"}, .final = {"paid", "void"}},
            .personal = PersonalFields{.keptByPurge = {"number"}},
            .dashboardSection = "invoices",
            .isCheckedIfUnlisted = true};
    case Kind::Checkout:
        return KindInfo{
            .name = "checkout.session",
            .title = QT_TRANSLATE_NOOP("Text", "Checkout"),
            .idPrefixes = {"cs_"},
            .eventPrefixes = {"checkout.session"},
            .readAs = Checkout(),
            .parent = ParentLink{{"subscription"}, Kind::Subscription},
            .list =
                ListRoute{.path = "checkout/sessions", .expand = {"line_items"}, .isReadPerCustomer = true},
            .statusOrder = StatusOrder(),
            .personal = PersonalFields(),
            .dashboardSection = {},
            .omittedFromEvents = {"line_items"}};
    case Kind::InvoicePayment:
        return KindInfo{.name = "invoice_payment",
                        .title = QT_TRANSLATE_NOOP("Text", "Invoice payment"),
                        .idPrefixes = {"inpay_"},
                        .eventPrefixes = {"invoice_payment"},
                        .readAs = Payment(),
                        .parent = ParentLink{{"invoice"}, Kind::Invoice},
                        .list = ListRoute{"invoice_payments"},
                        .statusOrder = StatusOrder{.closing = {"paid", "canceled"}},
                        .personal = PersonalFields(),
                        .dashboardSection = {},
                        .hasEventsInEveryVersion = false};
    case Kind::Charge:
        return KindInfo{.name = "charge",
                        .title = QT_TRANSLATE_NOOP("Text", "Charge"),
                        .idPrefixes = {"ch_", "py_"},
                        .eventPrefixes = {"charge"},
                        .readAs = Payment(),
                        .parent = ParentLink{{"payment_intent"}},
                        .list = ListRoute{.path = "charges", .isReadPerCustomer = true},
                        .statusOrder = StatusOrder{.closing = {"succeeded", "failed"}},
                        .personal = PersonalFields(),
                        .dashboardSection = "payments"};
    case Kind::Refund:
        return KindInfo{.name = "refund",
                        .title = QT_TRANSLATE_NOOP("Text", "Refund"),
                        .idPrefixes = {"re_"},
                        .eventPrefixes = {"refund", "charge.refund"},
                        .readAs = Payment(),
                        .parent = ParentLink{{"payment_intent", "charge"}},
                        .list = ListRoute{"refunds"},
                        .statusOrder = StatusOrder{.closing = {"failed", "canceled"}},
                        .personal = PersonalFields(),
                        .dashboardSection = {},
                        .creationIsMilestone = true};
    case Kind::CreditNote:
        return KindInfo{.name = "credit_note",
                        .title = QT_TRANSLATE_NOOP("Text", "Credit note"),
                        .idPrefixes = {"cn_"},
                        .eventPrefixes = {"credit_note"},
                        .readAs = Payment(),
                        .parent = ParentLink{{"invoice"}, Kind::Invoice},
                        .list = ListRoute{.path = "credit_notes", .isReadPerCustomer = true},
                        .statusOrder = StatusOrder{.closing = {"void"}},
                        .personal = PersonalFields{.keptByPurge = {"number"}},
                        .dashboardSection = {},
                        .creationIsMilestone = true};
    case Kind::Dispute:
        return KindInfo{.name = "dispute",
                        .title = QT_TRANSLATE_NOOP("Text", "Dispute"),
                        .idPrefixes = {"dp_", "du_"},
                        .eventPrefixes = {"charge.dispute"},
                        .readAs = Payment(),
                        .parent = ParentLink{{"charge"}, Kind::Charge},
                        .list = ListRoute{"disputes"},
                        .statusOrder = StatusOrder{.closing = {"won", "lost", "warning_closed", "prevented"}},
                        .personal = PersonalFields(),
                        .dashboardSection = "disputes",
                        .creationIsMilestone = true};
    }
    return std::nullopt;
}

const EnumTable<Kind, KindInfo>& kindTable()
{
    static const EnumTable<Kind, KindInfo> table(describeKind);
    return table;
}

} // namespace

const QList<Kind>& allKinds()
{
    return kindTable().values();
}

const KindInfo& infoOf(Kind kind)
{
    return kindTable()[kind];
}

QString nameOf(Kind kind)
{
    return infoOf(kind).name;
}

template <>
std::optional<Kind> named<Kind>(const QString& name)
{
    return kindTable().named(name);
}

} // namespace billhook
