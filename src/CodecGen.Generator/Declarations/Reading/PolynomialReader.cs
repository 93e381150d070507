using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads a polynomial in hex, in binary, or as a sum of terms.</summary>
internal sealed class PolynomialReader(string text, AttributeSite site, FiniteField field)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // By exponent.
    private readonly Dictionary<int, int> _terms = [];
    private int _index;
    private char _variable;

    private char Next
    {
        get
        {
            while (_index < text.Length && IsSpace(text[_index]))
            {
                _index++;
            }

            return _index < text.Length ? text[_index] : '\0';
        }
    }

    private bool AtEnd => Next == '\0' && _index == text.Length;

    /// <summary>The coefficients from the constant up to the top term.</summary>
    public static Word Read(string? text, AttributeSite site, FiniteField field) => text is null || text.All(IsSpace)
        ? throw new ProblemException(
            Rules.Unreadable,
            site,
            $"The polynomial is {(text is null ? "null" : "empty")}; expected one such as \"0xB\" or \"x^3 + x + 1\".")
        : new PolynomialReader(text, site, field).Read();

    private Word Read()
    {
        // "g(x) =" may come first.
        _index = IsLetter(Next) && text.IndexOf("(", StringComparison.Ordinal) == _index + 1 ? text.IndexOf('=') + 1 : 0;
        if (!AtEnd && PrefixBits(text, _index) is > 0 and var bits && (field.IsBinary || text.Skip(_index + 2).All(c => HexValue(c) >= 0)))
        {
            ReadInteger(bits);
        }
        else if (text.Trim().Length > 1 && text.Trim().All(IsDigit))
        {
            throw new ProblemException(
                Rules.Unreadable, site, "Digits alone could be binary, octal or decimal. Start with 0b or 0x, or write the terms.");
        }
        else
        {
            ReadTerms();
        }

        int degree = _terms.Where(term => term.Value != 0).Select(term => term.Key).DefaultIfEmpty(0).Max();
        return degree switch
        {
            0 => throw new ProblemException(
                Rules.Unreadable, site, "The polynomial is a constant, so it gives no check symbol; expected degree 1 or more."),
            > Limits.PolynomialDegree => throw new ProblemException(
                Rules.PastLimit, site, $"The degree is past the limit of {Limits.PolynomialDegree}. Use a lower degree."),
            _ => Word.Of(field, degree + 1, exponent => _terms.TryGetValue(exponent, out int coefficient) ? coefficient : 0),
        };
    }

    private void ReadInteger(int bitsPerDigit)
    {
        if (!field.IsBinary)
        {
            throw Expected(Text.Of($"terms such as \"x^2 + 2x + 1\", since 0x and 0b are for GF(2)"));
        }

        List<int> digits = [];
        for (_index += 2; !AtEnd || digits.Count == 0; _index++)
        {
            if (Next != '_')
            {
                digits.Add(
                    HexValue(Next) is >= 0 and var digit && digit >> bitsPerDigit == 0
                        ? digit
                        : throw Expected(bitsPerDigit == 1 ? "0 or 1" : "a hex digit"));
            }
        }

        for (int exponent = 0; exponent < digits.Count * bitsPerDigit; exponent++)
        {
            _terms[exponent] = (digits[digits.Count - 1 - exponent / bitsPerDigit] >> (exponent % bitsPerDigit)) & 1;
        }
    }

    private void ReadTerms()
    {
        do
        {
            bool negative = IsMinus(Next);
            if (negative || Next == '+')
            {
                _index++;
            }
            else if (_terms.Count > 0)
            {
                throw Expected(IsDigit(Next) ? "'+', or '^' before an exponent" : "'+'");
            }

            ReadTerm(negative);
        }
        while (!AtEnd);
    }

    private void ReadTerm(bool negative)
    {
        bool hasCoefficient = IsDigit(Next);
        int start = _index, coefficient = hasCoefficient ? ReadCoefficient() : 1, exponent = 0;
        if (coefficient >= field.Order)
        {
            throw Error(start, $"the coefficient is not a symbol of GF({field.Order}), 0 to {field.Order - 1}.");
        }

        if ((hasCoefficient && (Take('*') || Take('·'))) || !hasCoefficient || IsLetter(Next))
        {
            _variable = IsLetter(Next) && (_variable == '\0' || char.ToLowerInvariant(Next) == _variable)
                ? char.ToLowerInvariant(text[_index++])
                : throw Expected(_variable == '\0' ? "a term such as x^3" : $"a term in {_variable}");
            exponent = ReadExponent();
        }

        if (_terms.ContainsKey(exponent) && exponent <= Limits.PolynomialDegree)
        {
            throw Error(start, $"there is already a term of degree {exponent}.");
        }

        _terms[exponent] = negative ? field.Negate(coefficient) : coefficient;
    }

    private int ReadCoefficient()
    {
        if (field.IsBinary || PrefixBits(text, _index) != 4 || _index + 2 == text.Length || HexValue(text[_index + 2]) < 0)
        {
            return ReadNumber("0123456789");
        }

        int value = 0;
        for (_index += 2; _index < text.Length && HexValue(text[_index]) >= 0; _index++)
        {
            value = Math.Min(16 * value + HexValue(text[_index]), field.Order);
        }

        return value;
    }

    private int ReadExponent()
    {
        if (Superscripts.Contains(Next))
        {
            return ReadNumber(Superscripts);
        }

        if (!Take('^') && !(Take('*') && (Take('*') ? true : throw Expected("'**' or '^'"))))
        {
            return 1;
        }

        char closer = Take('{') ? '}' : Take('(') ? ')' : '\0';
        int exponent = IsDigit(Next) ? ReadNumber("0123456789") : throw Expected("an exponent");
        return closer == '\0' || Take(closer) ? exponent : throw Expected($"'{closer}'");
    }

    /// <summary>Stops growing past the limit on the degree, which no exponent or symbol may pass.</summary>
    private int ReadNumber(string digits)
    {
        int number = 0;
        for (; _index < text.Length && digits.IndexOf(text[_index]) is >= 0 and var digit; _index++)
        {
            number = Math.Min(10 * number + digit, Limits.PolynomialDegree + 1);
        }

        return number;
    }

    private bool Take(char c)
    {
        bool found = Next == c;
        _index += found ? 1 : 0;
        return found;
    }

    private ProblemException Expected(string what) =>
        AtEnd ? Error(text.Length - 1, $"it ends, expected {what}.") : Error(_index, $"found {Describe(Next)}, expected {what}.");

    private ProblemException Error(int start, Text cause) =>
        new(Rules.Unreadable, site.AtText(start, Math.Max(_index, start + 1)), $"The polynomial, column {start + 1}: {cause}");
}
