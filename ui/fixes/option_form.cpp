#include "ui/fixes/option_form.h"

#include "base/display_zone.h"
#include "ui/fixes/option_fields.h"
#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace billhook::ui {
namespace {

constexpr auto idField = "id";

/// An empty `opening` leaves the choice to the user.
void refill(QComboBox* box, const Choices& choices, const std::optional<QString>& opening)
{
    const QVariant chosen = box->currentData();
    box->clear();
    for (const Choice& choice : choices)
        box->addItem(choice.label, choice.value);
    const int kept = box->findData(chosen);
    box->setCurrentIndex(kept >= 0 ? kept : opening ? box->findData(*opening) : 0);
}

/// A time that was typed in full is left for the fix to read.
QString startOfDay(const QString& text)
{
    const QDate day = QDate::fromString(text, "yyyy-MM-dd");
    return day.isValid() ? toIso(fromUnix(day.startOfDay(displayZone()).toSecsSinceEpoch())) : text;
}

} // namespace

OptionForm::OptionForm(FixRequest request) : m_given(std::move(request)), m_rows(formLayout(this))
{
    if (m_given.id.isEmpty())
        m_options << FixOption{idField, tr("Id"), FixOption::Type::Word, FixOption::Required};
    for (const FixOption& option : fixNamed(m_given.action).options) {
        if (!m_given.options.contains(option.name))
            m_options << option;
    }

    m_rows->setHorizontalSpacing(12);
    m_rows->setVerticalSpacing(8);
    for (const FixOption& option : std::as_const(m_options)) {
        QWidget* field = m_fields[option.name] = fieldFor(option);
        field->setObjectName("option-" + option.name);
        field->setAccessibleName(option.label);
        option.type == FixOption::Type::Flag ? m_rows->addRow(field) : m_rows->addRow(option.label, field);
        m_rows->setRowVisible(field, !option.applies);
    }
    if (m_options.isEmpty())
        hide();
}

QWidget* OptionForm::fieldFor(const FixOption& option) const
{
    if (option.type == FixOption::Type::Flag) {
        auto* box = new QCheckBox(option.label);
        connect(box, &QCheckBox::toggled, this, &OptionForm::edited);
        return box;
    }
    if (option.type == FixOption::Type::OneOf) {
        auto* box = new QComboBox;
        box->setPlaceholderText(tr("Choose…"));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::activated, this,
                option.name == u"app" ? &OptionForm::subjectChosen : &OptionForm::edited);
        return box;
    }
    if (option.type == FixOption::Type::SeveralOf) {
        auto* list = new TickList;
        connect(list, &TickList::ticksChanged, this, &OptionForm::subjectChosen);
        return list;
    }
    QLineEdit* line = option.type == FixOption::Type::Day ? new DayField : new QLineEdit;
    connect(line, &QLineEdit::textEdited, this, &OptionForm::edited);
    return line;
}

bool OptionForm::offer(const FixForm& form)
{
    const QString payments = subject().options.value("payments");
    m_offered = form;
    for (const FixOption& option : std::as_const(m_options))
        fill(option, form);
    return subject().options.value("payments") != payments;
}

void OptionForm::fill(const FixOption& option, const FixForm& form)
{
    const Choices choices = form.choices.value(option.name);
    const auto opening =
        form.openings.contains(option.name) ? std::optional(form.openings[option.name]) : std::nullopt;
    QWidget* field = m_fields[option.name];
    bool isShown = !form.leftOut.contains(option.name);
    if (auto* box = qobject_cast<QComboBox*>(field)) {
        refill(box, choices, opening);
        isShown = isShown && (option.need != FixOption::Optional || choices.size() > 1);
    } else if (auto* list = qobject_cast<TickList*>(field)) {
        list->offer(choices);
    } else if (auto* flag = qobject_cast<QCheckBox*>(field); flag && opening) {
        flag->setChecked(!opening->isEmpty());
    } else if (auto* line = qobject_cast<QLineEdit*>(field)) {
        if (!line->isModified())
            line->setText(choices.value(0).value);
        if (option.type == FixOption::Type::Sum)
            line->setPlaceholderText(form.currencies.join(", ").toUpper());
    }
    m_rows->setRowVisible(field, isShown);
}

QString OptionForm::textOf(const QString& name) const
{
    QWidget* field = m_fields.value(name);
    if (const auto* box = qobject_cast<QComboBox*>(field))
        return box->currentData().toString();
    if (const auto* box = qobject_cast<QCheckBox*>(field))
        return box->isChecked() ? "true" : "";
    if (const auto* list = qobject_cast<TickList*>(field))
        return list->ticked().join(',');
    return field ? static_cast<QLineEdit*>(field)->text().trimmed() : QString();
}

std::optional<QString> OptionForm::valueOf(const FixOption& option) const
{
    using enum FixOption::Type;
    QString text = textOf(option.name);
    const Choices choices = m_offered.choices.value(option.name);
    if (m_offered.leftOut.contains(option.name)
        || (option.type == Detail && text == choices.value(0).value.trimmed()))
        return std::nullopt;
    if (option.type == Detail)
        return text;
    if (!text.isEmpty())
        return option.type == Sum ? sumIn(text) : option.type == Day ? startOfDay(text) : text;

    if (option.need == FixOption::Optional)
        return std::nullopt;
    if (option.type != OneOf && option.type != SeveralOf)
        throw Error(tr("%1: fill this in to see the preview.").arg(option.label));
    throw Error(
        (choices.isEmpty() ? tr("%1: there is none to choose.") : tr("%1: choose to see the preview."))
            .arg(option.label));
}

QString OptionForm::sumIn(const QString& text) const
{
    if (m_offered.currencies.size() > 1)
        throw errorForSeveral(m_offered.currencies);
    const QString named = textOf("currency").toLower();
    const QString currency = named.isEmpty() ? m_offered.currencies.value(0) : named;
    const std::optional<qint64> minor = parseAmount(text, currency);
    if (minor.value_or(0) == 0)
        throw Error(tr("Write the amount as in %1, with no separator of thousands.")
                        .arg(plainAmount({1250, currency}).replace('.', QLocale().decimalPoint())));
    return QString::number(*minor);
}

FixRequest OptionForm::subject() const
{
    FixRequest request = m_given;
    for (const char* name : {"app", "payments"}) {
        if (const QString value = textOf(name); !value.isEmpty())
            request.options[name] = value;
    }
    return request;
}

FixRequest OptionForm::request() const
{
    FixRequest request = m_given;
    for (const FixOption& option : m_options) {
        if (const std::optional<QString> value = valueOf(option))
            (option.name == idField ? request.id : request.options[option.name]) = *value;
    }
    if (request == m_given && std::ranges::count(m_options, FixOption::Type::Detail, &FixOption::type) > 0)
        throw Error(tr("Change something to see the preview."));
    // It needs one of two options, so neither is required.
    if (request == m_given && request.action == u"give-discount")
        throw Error(tr("%1: fill this in to see the preview.").arg(m_options.first().label));
    return request;
}

QWidget* OptionForm::firstOpenField() const
{
    for (const FixOption& option : m_options) {
        if (option.need == FixOption::Required || option.type == FixOption::Type::Sum
            || option.type == FixOption::Type::Flag || option.type == FixOption::Type::Detail
            || option.type == FixOption::Type::Count)
            return m_fields[option.name];
    }
    return nullptr;
}

} // namespace billhook::ui
