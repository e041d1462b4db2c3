#pragma once

#include "fixes/form.h"

#include <QWidget>

class QFormLayout;

namespace billhook::ui {

/// The options of one fix, as fields.
class OptionForm : public QWidget {
    Q_OBJECT
public:
    /// Asks only for the options that `request` lacks, and for its id if that is empty.
    explicit OptionForm(FixRequest request);

    /// Fills the lists and the suggestions, and keeps what has been typed or chosen. Returns whether that
    /// changed subject().
    bool offer(const FixForm& form);

    /// The request with the chosen app and payments, not validated, for looking up the choices to offer.
    FixRequest subject() const;
    /// Throws an Error that says what is still missing or unreadable.
    FixRequest request() const;
    /// The first field that needs the user, if one does.
    QWidget* firstOpenField() const;

signals:
    void edited();
    /// The choices and the currency must be loaded again.
    void subjectChosen();

private:
    QWidget* fieldFor(const FixOption& option) const;
    QString textOf(const QString& name) const;
    void fill(const FixOption& option, const FixForm& form);
    /// Empty if the option is not given.
    std::optional<QString> valueOf(const FixOption& option) const;
    QString sumIn(const QString& text) const;

    FixRequest m_given;
    QList<FixOption> m_options;
    QHash<QString, QWidget*> m_fields;
    QFormLayout* m_rows;
    FixForm m_offered;
};

} // namespace billhook::ui
