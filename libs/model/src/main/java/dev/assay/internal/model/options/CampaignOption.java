package dev.assay.internal.model.options;

/**
 * One option, with all that any of its faces needs.
 *
 * @param title labels its field in a form
 * @param help whole sentences that suit a flag, a field and a method alike
 * @param absent what holds if it is not given
 */
public record CampaignOption<T>(
        String name, OptionScope scope, OptionType<T> type, String title, String help, Default absent) {
    /**
     * What holds without the option.
     *
     * @param isValue whether giving this text would do the same; if not, it only describes
     */
    public record Default(String text, boolean isValue) {
        static final Default OFF = value("false");

        static Default value(String text) {
            return new Default(text, true);
        }

        static Default described(String text) {
            return new Default(text, false);
        }
    }

    public T parse(String text) {
        return type.parser().apply(name, text);
    }

    public boolean isFlag() {
        return type.kind() == OptionType.Kind.FLAG;
    }

    public boolean isRepeated() {
        return type.kind() == OptionType.Kind.REPEATED;
    }

    /** Its help, limits and default. */
    public String description() {
        String limits = type.limits();
        return help
                + (isRepeated() ? " May be repeated." : "")
                + (limits.isEmpty() ? "" : " Values: " + limits + ".")
                + (isFlag() ? "" : " Default: " + absent.text() + ".");
    }
}
