namespace CodecGen.Generator.Planning.Ldpc;

/// <summary>The constants of CodecGen.Runtime.ILdpcCodec, whose members explain them.</summary>
internal sealed record LdpcPlan(Table Graph, Table Encoder) : BodyPlan;
